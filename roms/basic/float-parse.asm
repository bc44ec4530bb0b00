; From decimal text to a float.

TEN_POWER     = TEMPF2 + 1      ; the power of ten still to be applied
AFTER_POINT   = TEMPF2 + 2      ; $ff once the point has been passed
TEXT_EXPONENT = TEMPF2 + 3
EXPONENT_SIGN = TEMPF2 + 4
TEXT_SIGN     = SGNFLG

; Reads the number whose first character CHRGET has just returned. No digits is 0.
        basic_section
parse_number:
        ldx #0
        stx TEN_POWER
        stx AFTER_POINT
        stx FACEXP
        stx FACSGN
        stx FACOV
        jsr read_sign
        stx TEXT_SIGN
@character:
        bcs @other
        and #$0f
        pha
        lda TEN_POWER
        clc
        adc AFTER_POINT
        sta TEN_POWER
        jsr times_ten
        pla
        jsr add_byte
@next:  jsr CHRGET
        jmp @character
@other: cmp #'.'
        bne @exponent
        bit AFTER_POINT
        bmi @scale
        dec AFTER_POINT
        bne @next
@exponent:
        cmp #'E'
        bne @scale
        jsr read_exponent
@scale: lda TEN_POWER
        beq @sign
        bmi @smaller
        jsr times_ten
        dec TEN_POWER
        jmp @scale
@smaller:
        jsr divide_by_ten
        inc TEN_POWER
        jmp @scale
@sign:  bit TEXT_SIGN
        jmi negate
        rts

; Steps over a sign at TXTPTR. Returns X as $ff for a minus, and otherwise as CHRGOT does.
        basic_section
read_sign:
        ldx #0
        cmp #'+'
        beq @skip
        cmp #TOKEN_PLUS
        beq @skip
        cmp #'-'
        beq @minus
        cmp #TOKEN_MINUS
        jne CHRGOT
@minus: dex
@skip:  jmp CHRGET

; Reads what follows an E, and adds it to TEN_POWER.
        basic_section
read_exponent:
        jsr CHRGET
        jsr read_sign
        stx EXPONENT_SIGN
        ldx #0
@digit: bcs @apply
        and #$0f
        sta TEXT_EXPONENT
        cpx #10
        bcc @append
        bit EXPONENT_SIGN
        bmi @tiny
        jmp overflow
@tiny:  ldx #100
        bne @next
@append:
        txa
        asl
        asl
        asl
        adc TEXT_EXPONENT
        stx TEXT_EXPONENT
        adc TEXT_EXPONENT
        adc TEXT_EXPONENT
        tax
@next:  jsr CHRGET
        jmp @digit
@apply: txa
        eor EXPONENT_SIGN
        sec
        sbc EXPONENT_SIGN       ; negated if the sign is $ff
        clc
        adc TEN_POWER
        sta TEN_POWER
        rts
