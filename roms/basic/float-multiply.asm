; Multiplication and division.

; FAC = the float at A/Y * FAC, or ARG * FAC. All five of FAC's bytes take part.
        basic_section
multiply_by_memory:
        jsr arg_from_memory
multiply:
        lda FACEXP
        beq @done
        lda ARGEXP
        beq @zero
        clc
        adc FACEXP
        bcc @small
        jmi overflow
        bpl @exponent
@small: bpl @zero
@exponent:
        eor #$80
        beq @zero
        sta FACEXP
        lda FACSGN
        eor ARGSGN
        sta FACSGN
        ldy FACOV
        lda #0
        sta RESHO
        sta RESHO+1
        sta RESHO+2
        sta RESHO+3
        sta FACOV
        sta RESHO+4
        tya
        jsr @by_byte
        lda FACHO+3
        jsr @by_byte
        lda FACHO+2
        jsr @by_byte
        lda FACHO+1
        jsr @by_byte
        lda FACHO
        jsr @by_byte
        ldx #3
@copy:  lda RESHO,x
        sta FACHO,x
        dex
        bpl @copy
        jmp normalise
@zero:  jmp clear_fac

; On a C64 the second of two zero bytes in a row shifts the product one bit too far. Results such
; as COS(1E-7) show it, so it is kept. RESHO+4 is zero after any byte that was not.
@by_byte:
        bne @by_bits
        ldx #RESHO
        ldy #8
        lsr RESHO+4
        bcc @skip
        iny
@skip:  inc RESHO+4
        jsr shift_right
        sta FACOV
@done:  rts
@by_bits:
        sta RESHO+4
        ldy #8
@bit:   lsr RESHO+4
        bcc @shift
        clc
        lda ARGHO+3
        adc RESHO+3
        sta RESHO+3
        lda ARGHO+2
        adc RESHO+2
        sta RESHO+2
        lda ARGHO+1
        adc RESHO+1
        sta RESHO+1
        lda ARGHO
        adc RESHO
        sta RESHO
@shift: ror RESHO
        ror RESHO+1
        ror RESHO+2
        ror RESHO+3
        ror FACOV
        dey
        bne @bit
        rts

; FAC = FAC * 10.
        basic_section
times_ten:
        jsr arg_from_fac
        lda FACEXP
        beq @done
        cmp #$fe
        bcs @overflow
        inc FACEXP
        inc FACEXP
        jsr add                 ; four times, and once more
        inc FACEXP
        beq @overflow
@done:  rts
@overflow:
        jmp overflow

; FAC = |FAC| / 10.
        basic_section
divide_by_ten:
        jsr arg_from_fac
        lsr ARGSGN
        point_ay @ten
        jsr fac_from_memory
        jmp divide
@ten:   .byte $84, $20, $00, $00, $00

QUOTIENT_BITS = 34

; FAC = the float at A/Y divided by FAC, or ARG divided by FAC.
        basic_section
divide_memory:
        jsr arg_from_memory
divide:
        lda FACEXP
        bne @possible
        fail DIVISION_BY_ZERO
@possible:
        jsr round_fac
        lda ARGEXP
        beq @zero
        sec
        sbc FACEXP
        bcc @small
        jmi overflow
        bpl @exponent
@small: bpl @zero
@exponent:
        eor #$80
        sta FACEXP
        inc FACEXP
        jeq overflow
        lda FACSGN
        eor ARGSGN
        sta FACSGN
        ldy #QUOTIENT_BITS
        ldx ARGHO+2             ; ARG becomes the remainder, with its third byte kept in X
        lda #1
        sta RESHO               ; the 1 comes out when a byte of the quotient is full
        bne @compare
@zero:  jmp clear_fac

@double:
        asl ARGHO+3
        txa
        rol
        tax
        rol ARGHO+1
        rol ARGHO
        bcs @fits
@compare:
        lda ARGHO
        cmp FACHO
        bne @known
        lda ARGHO+1
        cmp FACHO+1
        bne @known
        cpx FACHO+2
        bne @known
        lda ARGHO+3
        cmp FACHO+3
@known: bcc @record
@fits:  lda ARGHO+3
        sbc FACHO+3
        sta ARGHO+3
        txa
        sbc FACHO+2
        tax
        lda ARGHO+1
        sbc FACHO+1
        sta ARGHO+1
        lda ARGHO
        sbc FACHO
        sta ARGHO
        sec
@record:
        rol RESHO
        bcc @next
        lda RESHO
        pha
        lda #1
        sta RESHO
@next:  dey
        bne @double
        lda RESHO
        lsr
        ror
        ror
        and #$c0
        sta FACOV
        ldx #3
@gather:
        pla
        sta FACHO,x
        dex
        bpl @gather
        jmp normalise
