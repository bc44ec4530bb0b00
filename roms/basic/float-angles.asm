; SIN, COS, TAN and ATN.

; COS: the sine of an angle a quarter turn further on.
        basic_section
fn_cos:
        point_ay half_pi
        jsr add_memory

; The angle is measured in turns and folded to within a quarter turn of zero, where the series holds.
; Bit 7 of TANSGN says whether the cosine is negative.
fn_sin:
        jsr arg_from_fac
        point_ay two_pi
        jsr fac_from_memory
        jsr divide
        jsr arg_from_fac
        jsr fn_int
        jsr subtract
        point_ay quarter
        jsr subtract_from_memory
        lda FACSGN
        and #$80
        sta TANSGN
        pha
        bpl @fold
        jsr add_half
        lda FACSGN
        eor #$80
        sta TANSGN
@fold:  pla

; FAC = the sine of (a quarter turn - |FAC|), negated if bit 7 of A is set.
sine_of_remainder:
        pha
        lda #$80
        sta FACSGN
        point_ay quarter
        jsr add_memory
        pla
        bpl @series
        jsr negate
@series:
        point_ay sine_series
        jmp odd_polynomial

SINE = DEFPNT                   ; (5)

; TAN: the sine divided by the cosine, both from one folding of the angle.
        basic_section
fn_tan:
        jsr fn_sin
        ldx #SINE
        jsr fac_to_page_zero
        point_ay TEMPF1
        jsr fac_from_memory
        lda TANSGN
        jsr sine_of_remainder
        point_ay SINE
        jmp divide_memory

; The last coefficient of the sine's series is two pi.
        basic_section
quarter:
        .byte $7f, $00, $00, $00, $00
half_pi:
        .byte $81, $49, $0f, $da, $a2
sine_series:
        .byte 5
        .byte $84, $e6, $1a, $2d, $1b ; -14.3813907
        .byte $86, $28, $07, $fb, $f8 ; 42.0077971
        .byte $87, $99, $68, $89, $01 ; -76.7041703
        .byte $87, $23, $35, $df, $e1 ; 81.6052237
        .byte $86, $a5, $5d, $e7, $28 ; -41.3417021
two_pi:
        .byte $83, $49, $0f, $da, $a2

; From 1 up, atan x = pi over 2 - atan of the reciprocal.
        basic_section
fn_atn:
        lda FACSGN
        pha
        lsr FACSGN
        lda FACEXP
        cmp #$81
        bcs @large
        jsr @small
        jmp @sign
@large: point_ay one
        jsr divide_memory
        jsr @small
        point_ay half_pi
        jsr subtract_from_memory
@sign:  pla
        jmi negate
        rts
@small: point_ay @series
        jmp odd_polynomial
@series:
        .byte 11
        .byte $76, $b3, $83, $bd, $d3 ; -0.000684793912
        .byte $79, $1e, $f4, $a6, $f5 ; 0.00485094216
        .byte $7b, $83, $fc, $b0, $10 ; -0.0161117018
        .byte $7c, $0c, $1f, $67, $ca ; 0.034209638
        .byte $7c, $de, $53, $cb, $c1 ; -0.0542791328
        .byte $7d, $14, $64, $70, $4c ; 0.0724571965
        .byte $7d, $b7, $ea, $51, $7a ; -0.0898023954
        .byte $7d, $63, $30, $88, $7e ; 0.110932413
        .byte $7e, $92, $44, $99, $3a ; -0.142839808
        .byte $7e, $4c, $cc, $91, $c7 ; 0.19999912
        .byte $7f, $aa, $aa, $aa, $13 ; -0.333333316
        .byte $81, $00, $00, $00, $00
