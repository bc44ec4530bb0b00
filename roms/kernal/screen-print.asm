; Printing one PETSCII character on the screen.

REVERSE = $80

; Prints the character in A. Keeps A, X and Y, and allows interrupts.
        kernal_section
print_on_screen:
        sta LSTCHR
        pha
        txa
        pha
        tya
        pha
        lda #0
        sta CRSW
        jsr interpret_character
        lda INSRT
        beq @leave
        lda #0
        sta QTSW
@leave: pla
        tay
        pla
        tax
        pla
        cli
        clc
        rts

; Shows the character in LSTCHR, or obeys it if it is a control code.
        kernal_section
interpret_character:
        lda LSTCHR
        and #$7f
        cmp #RETURN
        jeq carriage_return
        cmp #SPACE
        bcc @control
        lda LSTCHR
        jsr follow_quotes
        cmp #PI_CHARACTER
        bne @code
        lda #PI_AS_TYPED
; Each block of 32 characters is a block of 32 screen codes.
@code:  tay
        lsr
        lsr
        lsr
        lsr
        lsr
        tax
        tya
        and #$1f
        ora @blocks,x
        ldx RVS
        beq put_code
        bne @reversed
; Between quotes and in inserted spaces, a control character is shown instead of obeyed.
@control:
        ldx LSTCHR
        ldy INSRT
        cpx #DELETE
        beq @unless
        ldy QTSW
        cpx #INSERT
        beq @unless
        ldy INSRT
        bne @show
        ldy QTSW
@unless:
        cpy #0
        bne @show
        txa
        jmp obey_control
@show:  cpx #$80
        bcc @reversed
        ora #$40
@reversed:
        ora #REVERSE
        bne put_code
@blocks:
        .byte 0, $20, $00, $40, 0, $60, $40, $60

; Puts screen code A under the cursor, and moves on.
put_code:
        ldx INSRT
        beq @put
        dec INSRT
@put:   pha
        jsr point_at_colours
        pla
        ldy PNTR
        sta (PNT),y
        lda COLOR
        sta (USER),y
        lda #2
        sta BLNCT
        cpy LNMX
        bcc @right
        cpy #LAST_COLUMN
        bcs @right
        lda AUTODN
        jsr grow_line
@right: jmp cursor_right

; A quotation mark switches quote mode. Keeps A, X and Y.
        kernal_section
follow_quotes:
        cmp #QUOTE
        bne @done
        lda #1
        eor QTSW
        sta QTSW
        lda #QUOTE
@done:  rts

; Goes to the start of the next line. It ends quote mode, insertion and reverse.
        kernal_section
carriage_return:
        lda #0
        sta QTSW
        sta INSRT
        sta RVS
        sta PNTR
        jmp next_line

; Acts on the control character in A. Unknown ones do nothing.
        kernal_section
obey_control:
        ldx #@actions-@codes-1
@find:  cmp @codes,x
        beq @found
        dex
        bpl @find
        ldx #15
@colour:
        cmp colour_codes,x
        beq @set
        dex
        bpl @colour
        rts
@set:   stx COLOR
        rts
@found: txa
        asl
        tax
        lda @actions+1,x
        pha
        lda @actions,x
        pha
        lda LSTCHR
        rts
@codes: .byte LOCK_CASE, FREE_CASE, LOWER_CASE, UPPER_CASE, REVERSE_ON, REVERSE_OFF
        .byte DELETE, INSERT, HOME, CLEAR, CURSOR_DOWN, CURSOR_UP, CURSOR_LEFT
        .byte CURSOR_RIGHT
@actions:
        .word lock_case-1, lock_case-1, lower_case-1, upper_case-1, reverse_on-1, reverse_off-1
        .word delete-1, insert-1, home-1, clear_screen-1, cursor_down-1, cursor_up-1, cursor_left-1
        .word cursor_right-1

; The control code of each colour, from black.
        .org $e8da
colour_codes:
        .byte 144, 5, 28, 159, 156, 30, 31, 158, 129, 149, 150, 151, 152, 153, 154, 155

; Locks or frees SHIFT with the Commodore key, as A is LOCK_CASE or FREE_CASE.
        kernal_section
lock_case:
        lsr
        lda #0
        ror
        eor #$80
        sta MODE
        rts

; These two choose a character set with one bit of the VIC's memory register.
        kernal_section
lower_case:
        lda #$02
        ora VMCSB
        sta VMCSB
        rts

        kernal_section
upper_case:
        lda #$fd
        and VMCSB
        sta VMCSB
        rts

; `reverse_on` takes any A but zero.
        kernal_section
reverse_off:
        lda #0
reverse_on:
        sta RVS
        rts
