; Starting BASIC.

; Where the KERNAL goes after a reset.
        basic_section
start_basic:
        jsr init_basic_vectors
        jsr init_basic
        jsr greet
        ldx #STACK_TOP
        txs
        jmp ready

; After RUN/STOP with RESTORE, or a BRK. The program and its variables stay.
        basic_section
restart_basic:
        jsr end_channel
        jsr reset_stack
        cli
        ldx #NO_ERROR
        jmp error

; Gives the six vectors from IERROR on their usual values.
        basic_section
init_basic_vectors:
        ldx #@end - @vectors
@copy:  lda @vectors-1,x
        sta IERROR-1,x
        dex
        bne @copy
        rts
@vectors:
        .word $e38b, $a483, $a57c, $a71a, $a7e4, $ae86
@end:

; Sets up CHRGET, the seed for RND, the USR jump and the limits of BASIC's memory.
        basic_section
init_basic:
        ldx #RNDX + 5 - CHRGET
@copy:  lda page_zero_image-1,x
        sta CHRGET-1,x
        dex
        bne @copy
        stx CHANNL
        stx BITS
        stx LASTPT+1
        ldx #3
@vector:
        lda @conversions,x
        sta ADRAY1,x
        lda @no_usr,x
        sta USRPOK,x
        dex
        bpl @vector
        sta JMPER
        lda #TEMPST
        sta TEMPPT
        sec
        jsr MEMTOP
        stx MEMSIZ
        sty MEMSIZ+1
        sec
        jsr MEMBOT
        stx TXTTAB
        sty TXTTAB+1
        lda #0
        tay
        sta (TXTTAB),y          ; a program follows a zero
        increment TXTTAB
        rts
@conversions:
        .word $b1aa, $b391
@no_usr:
        jmp $b248
        .byte 0

; CHRGET, which runs in page zero, and then the first seed for RND. It returns the next character
; that is not a space, with the zero flag set at the end of a statement and the carry clear for a
; digit. Keeps X and Y.
        basic_section
page_zero_image:
        inc TXTPTR
        bne @fetch
        inc TXTPTR+1
@fetch: lda BUF
        cmp #' '
        beq page_zero_image
        cmp #':'
        bcs @done
        eor #'0'
        cmp #10
        eor #'0'
@done:  rts
        .byte $80, $4f, $c7, $52, $58
        .assert * - page_zero_image == RNDX + 5 - CHRGET

; Prints the banner with the number of free bytes, and does a NEW.
        basic_section
greet:
        point_ay @banner
        jsr print_text
        sec
        lda MEMSIZ
        sbc TXTTAB
        tax
        lda MEMSIZ+1
        sbc TXTTAB+1
        jsr print_unsigned
        point_ay @free
        jsr print_text
        jmp new_program
@banner:
        .text CLEAR, RETURN, "     ---- PEEKABOO 64  BASIC ----", RETURN, RETURN
        .text "   64K OF RAM, ", 0
@free:  .text " BYTES FOR BASIC", RETURN, 0
