; Floats, and moving them about. In memory a float is an exponent (zero for 0, otherwise the power of
; two plus 128) and a four-byte fraction from 0.5 up to 1, whose first bit gives way to the sign.
; The accumulator (FAC) carries a fifth byte, FACOV, which is rounded off whenever it is stored.

; Loads the accumulator from A/Y.
        basic_section
fac_from_memory:
        store_ay INDEX1
        ldy #4
@copy:  lda (INDEX1),y
        sta FACEXP,y
        dey
        bne @copy
        sty FACOV
        sta FACSGN
        ora #$80
        sta FACHO
        lda (INDEX1),y
        sta FACEXP
        rts

; Loads the second accumulator (ARG) from A/Y.
        basic_section
arg_from_memory:
        store_ay INDEX1
        ldy #4
@copy:  lda (INDEX1),y
        sta ARGEXP,y
        dey
        bpl @copy
        lda ARGHO
        sta ARGSGN
        ora #$80
        sta ARGHO
        lda FACEXP
        rts

; Stores the accumulator at X in page zero, or at X/Y.
        basic_section
fac_to_page_zero:
        ldy #0
fac_to_memory:
        stx INDEX1
        sty INDEX1+1
        jsr round_fac
        ldy #0
        lda FACEXP
        sta (INDEX1),y
        iny
        lda FACHO
        asl
        sta RESHO
        lda FACSGN
        asl
        lda RESHO
        ror
        sta (INDEX1),y
        iny
        lda FACHO+1
        sta (INDEX1),y
        iny
        lda FACHO+2
        sta (INDEX1),y
        iny
        lda FACHO+3
        sta (INDEX1),y
        rts

; FAC = ARG. Keeps Y.
        basic_section
fac_from_arg:
        ldx #5
@copy:  lda ARGEXP,x
        sta FACEXP,x
        dex
        bpl @copy
        inx
        stx FACOV
        rts

; ARG = FAC. Keeps Y.
        basic_section
arg_from_fac:
        jsr round_fac
arg_from_unrounded_fac:
        ldx #5
@copy:  lda FACEXP,x
        sta ARGEXP,x
        dex
        bpl @copy
        rts

; Keeps X and Y.
        basic_section
round_fac:
        lda FACOV
        asl
        lda #0
        sta FACOV
        bcc rounded
add_last_place:
        lda FACEXP
        beq rounded
        inc FACHO+3
        bne rounded
        inc FACHO+2
        bne rounded
        inc FACHO+1
        bne rounded
        inc FACHO
        bne rounded
        sec
        ror FACHO
        lsr FACOV
        inc FACEXP
        jeq overflow
rounded:
        rts

; FAC = 0. Keeps X and Y.
        basic_section
clear_fac:
        lda #0
        sta FACEXP
        sta FACSGN
        rts

; FAC = -FAC. Keeps X and Y.
        basic_section
negate:
        lda FACEXP
        beq @done
        lda FACSGN
        eor #$ff
        sta FACSGN
@done:  rts

; ABS: clears the sign.
        basic_section
fn_abs:
        lsr FACSGN
        rts

; SGN: -1, 0 or 1.
        basic_section
fn_sgn:
        jsr sign_of_fac
        jmp fac_from_a

; Returns 1, 0 or $ff in A as the accumulator is greater than, equal to or less than the float at A/Y.
        basic_section
compare_memory:
        store_ay INDEX2
        ldy #0
        lda (INDEX2),y
        beq sign_of_fac
        tax
        iny
        lda (INDEX2),y
        eor FACSGN
        bpl @same_sign
        lda FACEXP
        bne sign_of_fac
        lda (INDEX2),y
        eor #$80
        jmp sign_in_a
@same_sign:
        cpx FACEXP
        bne @differ
        lda (INDEX2),y
        ora #$80
        cmp FACHO
        bne @differ
@middle:
        iny
        lda (INDEX2),y
        cmp FACEXP,y
        bne @differ
        cpy #3
        bne @middle
        iny
        lda #$7f
        cmp FACOV               ; the last byte is compared as if rounded
        lda (INDEX2),y
        sbc FACHO+3
        beq signed
@differ:
        ror
        eor FACSGN
        jmp sign_in_a

; Returns 1, 0 or $ff in A for the accumulator's sign.
sign_of_fac:
        lda FACEXP
        beq signed
        lda FACSGN
sign_in_a:
        asl
        lda #1
        bcc signed
        lda #$ff
signed:
        rts

; Two floats that many routines use.
        basic_section
one:
        .byte $81, $00, $00, $00, $00
half:
        .byte $80, $00, $00, $00, $00
