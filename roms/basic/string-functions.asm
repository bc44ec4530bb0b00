; The functions that take or give strings.

; LEN.
        basic_section
fn_len:
        jsr use_string
        tay
        jmp fac_from_y

; ASC. An empty string is an error.
        basic_section
fn_asc:
        jsr use_string
        jeq illegal_quantity
        ldy #0
        lda (INDEX1),y
        tay
        jmp fac_from_y

; CHR$.
        basic_section
fn_chr:
        jsr fac_to_byte
        txa
        pha
        lda #1
        jsr allocate_string
        pla
        ldy #0
        sta (FRESPC),y
        jmp push_temporary

; STR$: the number as PRINT shows it, without the gap after it.
        basic_section
fn_str:
        jsr format_number
        jmp string_from_number_text

; The byte after the string is a zero while the number is read.
        basic_section
fn_val:
        jsr use_string
        sta INDEX2
        tay
        lda #0
        sta VALTYP
        tya
        jeq clear_fac
        push_word TXTPTR
        load_ay INDEX1
        store_ay TXTPTR
        store_ay DSCPNT
        ldy INDEX2
        tya
        pha
        lda (DSCPNT),y
        pha
        lda #0
        sta (DSCPNT),y
        jsr CHRGOT
        jsr parse_number
        pla
        tax
        pla
        tay
        txa
        sta (DSCPNT),y
        pull_word TXTPTR
        rts

SLICE_START  = DEFPNT
SLICE_LENGTH = DEFPNT + 1

; LEFT$, RIGHT$ and MID$, whose token is in A.
        basic_section
call_slice:
        pha
        jsr CHRGET
        jsr expect_open
        jsr evaluate
        jsr expect_comma
        bit VALTYP
        bmi @string
        jmp type_mismatch
@string:
        pla
        tax
        push_word DESCRIPTOR
        txa
        pha
        jsr evaluate_byte
        pla
        cmp #TOKEN_LEFT + 1
        bcc @left
        beq @right

        txa
        pha
        ldx #255
        jsr CHRGOT
        cmp #')'
        beq @middle
        jsr comma_and_byte
@middle:
        stx SLICE_LENGTH
        pla
        jeq illegal_quantity
        tax
        dex
        txa
        jmp @cut

@left:  stx SLICE_LENGTH
        lda #0
        beq @cut

@right: stx SLICE_LENGTH
        pull_word DSCPNT
        ldy #0
        lda (DSCPNT),y
        sec
        sbc SLICE_LENGTH
        bcs @from
        tya
        bcc @from

@cut:   tax
        pull_word DSCPNT
        txa
@from:  sta SLICE_START
        jsr expect_close
        ldy #0
        lda (DSCPNT),y
        sec
        sbc SLICE_START
        bcs @clamp
        tya
@clamp: cmp SLICE_LENGTH
        bcc @make
        lda SLICE_LENGTH
@make:  jsr allocate_string
        load_ay DSCPNT
        jsr use_descriptor
        lda SLICE_START
        add_to INDEX1
        lda NEW_STRING
        jsr append_characters
        jmp push_temporary
