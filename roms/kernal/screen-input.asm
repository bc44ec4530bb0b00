; Reading a line. The user edits the screen freely; RETURN then reads back the line under the cursor.

RUN_KEY = 131

; Returns in A the next character of the line, and RETURN at its end. Keeps X and Y.
        kernal_section
read_from_screen:
        txa
        pha
        tya
        pha
        lda CRSW
        bne @next
        jsr edit_line
@next:  ldy PNTR
        cpy INDX
        bcs @end
        inc PNTR
        lda (PNT),y
        jsr petscii_of_code
        jsr follow_quotes
        jmp @leave
@end:   inc PNTR
        lda #0
        sta CRSW
        lda DFLTN
        bne @echo
        lda DFLTO
        cmp #SCREEN_DEVICE
        beq @return
@echo:  lda #RETURN
        jsr print_on_screen
@return:
        lda #RETURN
@leave: sta LSTCHR
        pla
        tay
        pla
        tax
        lda LSTCHR
        clc
        rts

; Turns screen code A into PETSCII. Between quotes a reversed character is a control code.
        kernal_section
petscii_of_code:
        ldx QTSW
        bne @convert
        and #$7f
@convert:
        tay
        lsr
        lsr
        lsr
        lsr
        lsr
        tax
        tya
        and #$1f
        ora @blocks,x
        cmp #PI_AS_TYPED
        bne @done
        lda #PI_CHARACTER
@done:  rts
@blocks:
        .byte $40, $20, $c0, $a0, $00, $20, $80, $a0

; Shows what is typed until RETURN. Then sets PNTR and INDX around the text to be read.
        kernal_section
edit_line:
        jsr first_row
        stx LXSP
        lda PNTR
        sta LXSP+1
@key:   jsr wait_for_key
        cmp #RETURN
        beq @entered
        cmp #RUN_KEY
        beq @run
        jsr print_on_screen
        jmp @key
@run:   ldx #@end-@load_and_run
        stx NDX
@copy:  lda @load_and_run-1,x
        sta KEYD-1,x
        dex
        bne @copy
        beq @key
@entered:
        sta CRSW
        ldy LNMX
@trim:  lda (PNT),y
        cmp #SPACE
        bne @last
        dey
        bne @trim               ; an empty line reads as one space
@last:  iny
        sty INDX
        ldy #0
        sty QTSW
        sty AUTODN
; On the line where input began, the prompt is skipped.
        jsr first_row
        cpx LXSP
        bne @from
        ldy LXSP+1
@from:  sty PNTR
        rts
@load_and_run:
        .byte "LOAD", RETURN, "RUN", RETURN
@end:

; Blinks the cursor until there is a key, and returns it in A.
        kernal_section
wait_for_key:
        lda NDX
        sta AUTODN
        sta BLNSW
        beq wait_for_key
        sei
        lsr BLNON
        bcc @take
        jsr point_at_colours
        ldy PNTR
        lda GDCOL
        sta (USER),y
        lda GDBLN
        sta (PNT),y
        lda #2
        sta BLNCT
@take:  jmp take_key
