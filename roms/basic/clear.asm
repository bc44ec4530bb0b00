; Starting afresh: NEW, CLR, and going back to the top of the program.

STACK_TOP = $fa

; NEW. It runs on into CLR, which forgets the variables, the open files and the place in DATA.
        basic_section
do_new:
        bne cleared
new_program:
        lda #0
        tay
        sta (TXTTAB),y
        iny
        sta (TXTTAB),y
        copy_word TXTTAB, VARTAB
        lda #2
        add_to VARTAB
rewind_and_clear:
        jsr rewind_text
        lda #0
do_clr:
        bne cleared
clear_variables:
        jsr CLALL
        copy_word MEMSIZ, FRETOP
        load_ay VARTAB
        store_ay ARYTAB
        store_ay STREND
restart_data_and_stack:
        jsr do_restore

; Forgets every loop, GOSUB and temporary string, and the place for CONT.
reset_stack:
        pla
        tay
        pla
        ldx #STACK_TOP
        txs
        pha
        tya
        pha
        lda #TEMPST
        sta TEMPPT
        lda #0
        sta OLDTXT+1
cleared:
        rts

; Points TXTPTR before the program's first line.
        basic_section
rewind_text:
        load_ay TXTTAB
; Points TXTPTR at the zero before the line at A/Y.
go_to_line_at:
        store_ay TXTPTR
step_back:
        lda TXTPTR
        bne @low
        dec TXTPTR+1
@low:   dec TXTPTR
        rts
