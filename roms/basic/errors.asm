; Errors and their messages.

; Numbers 1 to 9 are the KERNAL's.
NEXT_WITHOUT_FOR     = 10
SYNTAX               = 11
RETURN_WITHOUT_GOSUB = 12
OUT_OF_DATA          = 13
ILLEGAL_QUANTITY     = 14
OVERFLOW             = 15
OUT_OF_MEMORY        = 16
UNDEFINED_STATEMENT  = 17
BAD_SUBSCRIPT        = 18
REDIMENSIONED        = 19
DIVISION_BY_ZERO     = 20
ILLEGAL_DIRECT       = 21
TYPE_MISMATCH        = 22
STRING_TOO_LONG      = 23
FILE_DATA            = 24
FORMULA_TOO_COMPLEX  = 25
CANNOT_CONTINUE      = 26
UNDEFINED_FUNCTION   = 27
VERIFY_FAILED        = 28
LOAD_FAILED          = 29
BREAK                = 30
NO_ERROR             = $80

DIRECT_MODE = $ff               ; in the high byte of CURLIN

.macro fail number
        ldx #number
        jmp error
.endmacro

; The errors that many routines jump to. None returns.
        basic_section
syntax_error:
        fail SYNTAX
illegal_quantity:
        fail ILLEGAL_QUANTITY
overflow:
        fail OVERFLOW
out_of_memory:
        fail OUT_OF_MEMORY
type_mismatch:
        fail TYPE_MISMATCH
string_too_long:
        fail STRING_TOO_LONG

; Stops with error X.
error:
        jmp (IERROR)

; The usual IERROR routine: prints error X, unless that is NO_ERROR, and returns to the prompt.
        basic_section
report_error:
        txa
        jmi ready
        pha
        jsr end_channel
        jsr print_return
        lda #'?'
        jsr print_character
        point_ay error_names
        store_ay INDEX1
        pla
        tax
        dex
        jsr print_list_entry
        jsr reset_stack
        point_ay @error
        jmp report_place
@error: .text "  ERROR", 0

; Prints the text at A/Y and the line that was running, and returns to the prompt.
        basic_section
report_place:
        jsr print_text
        lda CURLIN+1
        cmp #DIRECT_MODE
        beq @done
        jsr print_place
@done:  jmp ready

print_place:
        point_ay @in
        jsr print_text
        lda CURLIN+1
        ldx CURLIN
        jmp print_unsigned
@in:    .text " IN ", 0

; Prints entry X of the list at INDEX1, in which each entry's last character has bit 7 set.
        basic_section
print_list_entry:
        ldy #0
        inx
@count: dex
        beq @print
@skip:  lda (INDEX1),y
        increment INDEX1
        asl
        bcc @skip
        bcs @count
@print: lda (INDEX1),y
        and #$7f
        jsr print_character
        lda (INDEX1),y
        iny
        asl
        bcc @print
        rts

; In the order of their numbers, from 1.
        basic_section
error_names:
        .shift "TOO MANY FILES"
        .shift "FILE OPEN"
        .shift "FILE NOT OPEN"
        .shift "FILE NOT FOUND"
        .shift "DEVICE NOT PRESENT"
        .shift "NOT INPUT FILE"
        .shift "NOT OUTPUT FILE"
        .shift "MISSING FILE NAME"
        .shift "ILLEGAL DEVICE NUMBER"
        .shift "NEXT WITHOUT FOR"
        .shift "SYNTAX"
        .shift "RETURN WITHOUT GOSUB"
        .shift "OUT OF DATA"
        .shift "ILLEGAL QUANTITY"
        .shift "OVERFLOW"
        .shift "OUT OF MEMORY"
        .shift "UNDEF'D STATEMENT"
        .shift "BAD SUBSCRIPT"
        .shift "REDIM'D ARRAY"
        .shift "DIVISION BY ZERO"
        .shift "ILLEGAL DIRECT"
        .shift "TYPE MISMATCH"
        .shift "STRING TOO LONG"
        .shift "FILE DATA"
        .shift "FORMULA TOO COMPLEX"
        .shift "CAN'T CONTINUE"
        .shift "UNDEF'D FUNCTION"
        .shift "VERIFY"
        .shift "LOAD"
        .shift "BREAK"
