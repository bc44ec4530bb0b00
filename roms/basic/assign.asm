; Assignment.

; LET, with or without the word.
        basic_section
do_let:
        jsr find_variable

; Reads "= expression" into the variable at A/Y, whose kind is in VALTYP and INTFLG.
assign_expression:
        store_ay FORPNT
        jsr expect_equals
        lda INTFLG
        pha
        lda VALTYP
        pha
        jsr evaluate
        pla
        cmp VALTYP
        jne type_mismatch
        tax
        pla
        inx
        jeq assign_string

; Stores the accumulator at FORPNT, as an integer if bit 7 of A is set.
assign_number:
        asl
        bcc assign_float
        jsr round_fac
        jsr fac_to_integer
        ldy #0
        lda FACHO+2
        sta (FORPNT),y
        iny
        lda FACHO+3
        sta (FORPNT),y
        rts
assign_float:
        ldx FORPNT
        ldy FORPNT+1
        jmp fac_to_memory

; Stores a string at FORPNT. Text in the program is shared, and a temporary string is taken over;
; only another variable's own characters are copied.
        basic_section
assign_string:
        lda FORPNT+1
        cmp #>nothing
        jeq set_clock
        lda DESCRIPTOR+1
        beq @take
        ldy #1
        lda (DESCRIPTOR),y
        cmp FRETOP
        iny
        lda (DESCRIPTOR),y
        sbc FRETOP+1
        bcc @take
        copy_word DESCRIPTOR, DSCPNT
        ldy #0
        lda (DSCPNT),y
        jsr allocate_string
        load_ay DSCPNT
        jsr use_descriptor
        jsr append_characters
        point_ay NEW_STRING
        store_ay DESCRIPTOR
@take:  load_ay DESCRIPTOR
        jsr pop_temporary
        ldy #2
@copy:  lda (DESCRIPTOR),y
        sta (FORPNT),y
        dey
        bpl @copy
        rts
