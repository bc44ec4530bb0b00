; RND: multiplies the seed, adds a little, and reverses the order of the bytes.

; A positive argument goes on from the seed, a negative one is a new seed, and 0 reads the timers.
        basic_section
fn_rnd:
        jsr sign_of_fac
        bmi @scramble
        bne @advance
        lda TIMALO
        sta FACHO
        lda TIMAHI
        sta FACHO+2
        lda TODTEN
        sta FACHO+1
        lda TODSEC
        sta FACHO+3
        jmp @fraction
@advance:
        point_ay RNDX
        jsr fac_from_memory
        point_ay @multiplier
        jsr multiply_by_memory
        point_ay @increment
        jsr add_memory
@scramble:
        ldx #0
        ldy #3
@reverse:
        lda FACHO,x
        pha
        lda FACHO,y
        sta FACHO,x
        pla
        sta FACHO,y
        inx
        dey
        cpx #2
        bne @reverse
@fraction:
        lda FACEXP
        sta FACOV
        lda #$80
        sta FACEXP
        asl
        sta FACSGN
        jsr normalise
        ldx #RNDX
        jmp fac_to_page_zero
@multiplier:
        .byte $98, $35, $44, $7a, $00
@increment:
        .byte $68, $28, $b1, $46, $00
