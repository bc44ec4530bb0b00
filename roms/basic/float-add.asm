; Addition and subtraction, on forty bits. What is shifted out below them is dropped.

ARG_GUARD = JMPER + 2           ; the second accumulator's fifth byte

; FAC = the float at A/Y - FAC, or ARG - FAC.
        basic_section
subtract_from_memory:
        jsr arg_from_memory
subtract:
        jsr negate
        jmp add

; FAC = FAC + 1/2, or the float at A/Y + FAC.
        basic_section
add_half:
        point_ay half
add_memory:
        jsr arg_from_memory

; FAC = ARG + FAC.
add:
        lda FACEXP
        jeq fac_from_arg
        lda ARGEXP
        bne @align
        rts
@align: ldy #0
        sty ARG_GUARD
        sec
        sbc FACEXP
        beq @aligned
        bcc @shift_arg
        ldx ARGEXP
        stx FACEXP
        tay
        ldx #FACHO
        lda FACOV
        jsr shift_right
        sta FACOV
        jmp @aligned
@shift_arg:
        eor #$ff
        tay
        iny
        ldx #ARGHO
        lda #0
        jsr shift_right
        sta ARG_GUARD
@aligned:
        lda FACSGN
        eor ARGSGN
        bmi @difference

        clc
        lda FACOV
        adc ARG_GUARD
        sta FACOV
        ldx #3
@sum:   lda FACHO,x
        adc ARGHO,x
        sta FACHO,x
        dex
        bpl @sum
        bcs @carried
        rts
@carried:
        ror FACHO
        ror FACHO+1
        ror FACHO+2
        ror FACHO+3
        ror FACOV
        inc FACEXP
        jeq overflow
        rts

@difference:
        sec
        lda FACOV
        sbc ARG_GUARD
        sta FACOV
        ldx #3
@take:  lda FACHO,x
        sbc ARGHO,x
        sta FACHO,x
        dex
        bpl @take
        bcs @done
        jsr negate_fraction
        lda ARGSGN
        sta FACSGN
@done:  jmp normalise

; Shifts the four bytes at X in page zero, and a fifth in A, right by Y bits.
        basic_section
shift_right:
        cpy #8
        bcc @bits
        lda 3,x
        pha
        lda 2,x
        sta 3,x
        lda 1,x
        sta 2,x
        lda 0,x
        sta 1,x
        lda #0
        sta 0,x
        tya
        sbc #8
        tay
        pla
        jmp shift_right
@bit:   lsr 0,x
        ror 1,x
        ror 2,x
        ror 3,x
        ror
@bits:  dey
        bpl @bit
        rts

; The two's complement of the accumulator's five bytes.
        basic_section
negate_fraction:
        sec
        lda #0
        sbc FACOV
        sta FACOV
        ldx #3
@byte:  lda #0
        sbc FACHO,x
        sta FACHO,x
        dex
        bpl @byte
        rts

; Shifts the fraction left until its first bit is set. If only FACOV is left, the result is zero.
        basic_section
normalise:
        ldy #0
@byte:  lda FACHO
        bne @bits
        tya
        clc
        adc #8
        tay
        cmp #32
        beq @zero
        lda FACHO+1
        sta FACHO
        lda FACHO+2
        sta FACHO+1
        lda FACHO+3
        sta FACHO+2
        lda FACOV
        sta FACHO+3
        lda #0
        sta FACOV
        beq @byte
@bit:   iny
        asl FACOV
        rol FACHO+3
        rol FACHO+2
        rol FACHO+1
        rol FACHO
@bits:  bpl @bit
        sty RESHO
        lda FACEXP
        sec
        sbc RESHO
        bcc @zero
        beq @zero
        sta FACEXP
        rts
@zero:  jmp clear_fac
