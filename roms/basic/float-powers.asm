; Series, logarithms and powers. The coefficients and the order of the steps decide the last
; digit, which programs written for the C64 depend on: 7^2 is 49.0000001.

COEFFICIENT = FBUFPT            ; (2)

; FAC = the polynomial at A/Y: its degree, then its coefficients from the highest.
        basic_section
polynomial:
        store_ay COEFFICIENT
horner:
        ldx #TEMPF2
        jsr fac_to_page_zero
        ldy #0
        lda (COEFFICIENT),y
        sta SGNFLG
        increment COEFFICIENT
        load_ay COEFFICIENT
@term:  jsr multiply_by_memory
        lda #5
        add_to COEFFICIENT
        load_ay COEFFICIENT
        jsr add_memory
        point_ay TEMPF2
        dec SGNFLG
        bne @term
        rts

; The same in odd powers only. Leaves the argument in TEMPF1.
        basic_section
odd_polynomial:
        store_ay COEFFICIENT
        ldx #TEMPF1
        jsr fac_to_page_zero
        jsr @times_argument
        jsr horner
@times_argument:
        point_ay TEMPF1
        jmp multiply_by_memory

; With x = f * 2^n: log2 x = n - 1/2 + a series in (f - sqrt 1/2) over (f + sqrt 1/2).
        basic_section
fn_log:
        jsr sign_of_fac
        cmp #1
        jne illegal_quantity
        lda FACEXP
        eor #$80
        pha
        lda #$80
        sta FACEXP
        point_ay @root_half
        jsr add_memory
        point_ay @root_two
        jsr divide_memory
        point_ay one
        jsr subtract_from_memory
        point_ay @series
        jsr odd_polynomial
        point_ay @minus_half
        jsr add_memory
        pla
        jsr add_byte
        point_ay @log_two
        jmp multiply_by_memory
@log_two:
        .byte $80, $31, $72, $17, $f8
@root_two:
        .byte $81, $35, $04, $f3, $34
@root_half:
        .byte $80, $35, $04, $f3, $34
@minus_half:
        .byte $80, $80, $00, $00, $00
@series:
        .byte 3
        .byte $7f, $5e, $56, $cb, $79 ; 0.434255942
        .byte $80, $13, $9b, $0b, $64 ; 0.576584541
        .byte $80, $76, $38, $93, $16 ; 0.961800759
        .byte $82, $38, $aa, $3b, $20 ; 2.88539007

EXP_BIAS = $50                  ; added to the fifth byte, against the bits that multiplying drops

; e^x = 2^(x log2 e): a series gives the fraction's power, and the whole part goes in the exponent.
        basic_section
fn_exp:
        point_ay @log2_e
        jsr multiply_by_memory
        lda FACOV
        clc
        adc #EXP_BIAS
        pha
        bcc @split
        jsr add_last_place
@split: jsr arg_from_unrounded_fac
        lda FACEXP
        cmp #$80 + 8
        bcs @out_of_range
        lda #0
        sta FACOV
        jsr fn_int
        lda CHARAC
        cmp #127
        beq @out_of_range
        ldx #5
@swap:  lda FACEXP,x
        ldy ARGEXP,x
        sta ARGEXP,x
        sty FACEXP,x
        dex
        bpl @swap
        pla
        sta FACOV
        lda CHARAC
        pha
        jsr subtract
        jsr negate
        point_ay @series
        jsr polynomial
        pla
        clc
        bmi @smaller
        adc FACEXP
        bcs @overflow
        sta FACEXP
        rts
@smaller:
        adc FACEXP
        bcc @zero
        sta FACEXP
        rts
@out_of_range:
        pla
        bit FACSGN
        bmi @zero
@overflow:
        jmp overflow
@zero:  jmp clear_fac
@log2_e:
        .byte $81, $38, $aa, $3b, $29
@series:
        .byte 7
        .byte $71, $34, $58, $3e, $56 ; 0.0000214987637
        .byte $74, $16, $7e, $b3, $1b ; 0.00014352314
        .byte $77, $2f, $ee, $e3, $85 ; 0.00134226348
        .byte $7a, $1d, $84, $1c, $2a ; 0.00961401701
        .byte $7c, $63, $59, $58, $0a ; 0.0555051269
        .byte $7e, $75, $fd, $e7, $c6 ; 0.240226385
        .byte $80, $31, $72, $18, $10 ; 0.693147186
        .byte $81, $00, $00, $00, $00

POWER_EXPONENT = DEFPNT         ; (5)

; SQR: the number to the power of 1/2.
        basic_section
fn_sqr:
        jsr arg_from_fac
        point_ay half
        jsr fac_from_memory

; FAC = ARG ^ FAC. A negative number has only whole powers.
power:
        lda FACEXP
        jeq fn_exp
        lda ARGEXP
        jeq clear_fac
        ldx #POWER_EXPONENT
        jsr fac_to_page_zero
        lda #0
        bit ARGSGN
        bpl @raise
        sta CHARAC
        jsr fn_int
        point_ay POWER_EXPONENT
        jsr compare_memory
        jne illegal_quantity
        sta ARGSGN
        lda CHARAC
@raise: pha
        jsr fac_from_arg
        jsr fn_log
        point_ay POWER_EXPONENT
        jsr multiply_by_memory
        jsr fn_exp
        pla
        lsr
        jcs negate
        rts
