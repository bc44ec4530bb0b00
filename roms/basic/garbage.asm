; Garbage collection: packs the strings in use against the top of memory, highest first.
; Changes only INDEX1, INDEX2 and RESHO.

HIGHEST = RESHO                 ; (2) the highest characters not yet moved
OWNER   = RESHO + 2             ; (2) their descriptor
ARRAY_END = INDEX2              ; (2)

; Each pass moves one string, so the time grows with the square of their number.
        basic_section
collect_garbage:
        copy_word MEMSIZ, FRETOP
@pass:  copy_word STREND, HIGHEST
        lda #0
        sta OWNER
        sta OWNER+1
        jsr find_highest_string
        lda OWNER
        ora OWNER+1
        beq @done
        ldy #0
        sec
        lda FRETOP
        sbc (OWNER),y
        sta FRETOP
        bcs @move
        dec FRETOP+1
@move:  lda (OWNER),y
        tay
@copy:  dey
        lda (HIGHEST),y
        sta (FRETOP),y
        tya
        bne @copy
        iny
        lda FRETOP
        sta (OWNER),y
        iny
        lda FRETOP+1
        sta (OWNER),y
        jmp @pass
@done:  rts

; Looks at every temporary string, variable and array element, and sets HIGHEST and OWNER.
        basic_section
find_highest_string:
        point_ay TEMPST
        store_ay INDEX1
@temporary:
        lda INDEX1
        cmp TEMPPT
        beq @variables
        jsr consider_string
        jmp @temporary

@variables:
        copy_word VARTAB, INDEX1
@variable:
        compare_words INDEX1, ARYTAB
        bcs @array
        jsr @names_string
        bcc @other
        lda #2
        jsr advance_index
        jsr consider_string
        lda #2
        bne @step
@other: lda #VARIABLE_SIZE
@step:  jsr advance_index
        jmp @variable

@array: compare_words INDEX1, STREND
        bcs @done
        ldy #ARRAY_SIZE
        lda (INDEX1),y
        adc INDEX1
        sta ARRAY_END
        iny
        lda (INDEX1),y
        adc INDEX1+1
        sta ARRAY_END+1
        jsr @names_string
        bcc @skip
        ldy #ARRAY_DIMENSIONS
        lda (INDEX1),y
        asl
        adc #ARRAY_DIMENSIONS + 1
        jsr advance_index
@element:
        jsr consider_string
        compare_words INDEX1, ARRAY_END
        bcc @element
@skip:  copy_word ARRAY_END, INDEX1
        jmp @array

@names_string:
        ldy #0
        lda (INDEX1),y
        eor #$80
        iny
        and (INDEX1),y
        asl
@done:  rts

; Weighs the descriptor at INDEX1, and steps over it.
        basic_section
consider_string:
        ldy #0
        lda (INDEX1),y
        beq @step
        iny
        lda (INDEX1),y
        tax
        iny
        cpx FRETOP
        lda (INDEX1),y
        sbc FRETOP+1
        bcs @step
        cpx HIGHEST
        lda (INDEX1),y
        sbc HIGHEST+1
        bcc @step
        stx HIGHEST
        lda (INDEX1),y
        sta HIGHEST+1
        copy_word INDEX1, OWNER
@step:  lda #DESCRIPTOR_SIZE
advance_index:
        add_to INDEX1
        rts

; FRE: the bytes between the arrays and the strings. From 32768 up, the result is negative.
        basic_section
fn_fre:
        jsr drop_argument
        jsr collect_garbage
        sec
        lda FRETOP
        sbc STREND
        tay
        lda FRETOP+1
        sbc STREND+1
        jmp fac_from_signed

; Frees an argument that a function ignores, in case it is a temporary string.
        basic_section
drop_argument:
        bit VALTYP
        jmi use_string
        rts
