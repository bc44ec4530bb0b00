; The characters and devices that both ROMs know by name.

; ---- PETSCII

LOCK_CASE    = 8
FREE_CASE    = 9
RETURN       = 13
LOWER_CASE   = 14
CURSOR_DOWN  = 17
REVERSE_ON   = 18
HOME         = 19
DELETE       = 20
CURSOR_RIGHT = 29
QUOTE        = 34
UPPER_CASE   = 142
CURSOR_UP    = 145
REVERSE_OFF  = 146
CLEAR        = 147
INSERT       = 148
CURSOR_LEFT  = 157
PI_AS_TYPED  = 222      ; what the key gives; the editor hands it on as PI_CHARACTER
PI_CHARACTER = 255

; ---- Devices

KEYBOARD_DEVICE = 0
SCREEN_DEVICE   = 3
FIRST_SERIAL_DEVICE = 4
