; Arrays, from ARYTAB: the name, the whole size, the number of dimensions, their lengths (last
; first, high byte first), and then the elements with the first subscript changing fastest.

ARRAY_SIZE       = 2
ARRAY_DIMENSIONS = 4
USUAL_LENGTH     = 11

SUBSCRIPTS = JMPER + 1          ; stack pointer at the subscripts, the last on top
SUBSCRIPT  = JMPER + 2          ; and at the one being used
ELEMENT    = FBUFPT             ; (2) an element's number, or its offset
FACTOR     = HIGHDS             ; (2)
PRODUCT    = HIGHTR             ; (2)

; DIM: makes each array, or simple variable, in its list.
        basic_section
do_dim:
        jsr parse_name
        cmp #'('
        beq @array
        jsr find_simple_variable
        jmp @next
@array: jsr find_element
@next:  jsr CHRGOT
        beq @done
        jsr expect_comma
        jmp do_dim
@done:  rts

; Reads the subscripts of array VARNAM. If A is zero, returns the element's address in A/Y and
; VARPNT; otherwise they are the limits of a new array.
        basic_section
find_element:
        pha
        push_word VARNAM
        push_word VALTYP        ; and INTFLG
        lda #0
@subscript:
        pha
        jsr CHRGET
        jsr evaluate_number
        jsr fac_to_index
        pla
        tay
        iny
        lda FACHO+2
        pha
        lda FACHO+3
        pha
        jsr CHRGOT
        cmp #','
        bne @read
        tya
        bne @subscript
@read:  sty COUNT
        jsr expect_close
        tsx
        stx SUBSCRIPTS
        jsr @under_subscripts
        lda STACK+1,x
        sta VALTYP
        lda STACK+2,x
        sta INTFLG
        lda STACK+3,x
        sta VARNAM
        lda STACK+4,x
        sta VARNAM+1
        lda STACK+5,x
        sta DIMFLG
        jsr search_arrays
        bcc @new
        lda DIMFLG
        beq @locate
        fail REDIMENSIONED
@new:   jsr make_array
        lda DIMFLG
        bne @leave
@locate:
        jsr locate_element
@leave: jsr @under_subscripts
        adc #5
        tax
        txs
        load_ay VARPNT
        rts
@under_subscripts:
        lda COUNT
        asl
        adc SUBSCRIPTS
        tax
        rts

; Sets the carry if array VARNAM exists. LOWTR is at it, or at the end of the arrays.
        basic_section
search_arrays:
        lda ARYTAB
        ldx ARYTAB+1
@array: sta LOWTR
        stx LOWTR+1
        cmp STREND
        bne @compare
        cpx STREND+1
        bne @compare
        clc
        rts
@compare:
        ldy #0
        lda (LOWTR),y
        iny
        cmp VARNAM
        bne @next
        lda (LOWTR),y
        cmp VARNAM+1
        beq @done
@next:  iny
        clc
        lda (LOWTR),y
        adc LOWTR
        pha
        iny
        lda (LOWTR),y
        adc LOWTR+1
        tax
        pla
        jmp @array
@done:  rts

; Makes array VARNAM at LOWTR, full of zeros, with the COUNT limits on the stack or else the usual
; ones.
        basic_section
make_array:
        lda #1
        sta ELEMENT
        lda #0
        sta ELEMENT+1
        lda SUBSCRIPTS
        sta SUBSCRIPT
@measure:
        jsr @next_length
        jsr scale_element
        bcs @too_big
        jsr @more
        bne @measure
        jsr element_address
        bcs @too_big
        jsr claim_memory

        copy_word LOWTR, INDEX1
        ldy #0
@clear: tya
        sta (INDEX1),y
        increment INDEX1
        compare_words INDEX1, STREND
        bcc @clear

        jsr write_name
        iny
        sec
        lda STREND
        sbc LOWTR
        sta (LOWTR),y
        iny
        lda STREND+1
        sbc LOWTR+1
        sta (LOWTR),y
        iny
        lda COUNT
        sta (LOWTR),y
        lda SUBSCRIPTS
        sta SUBSCRIPT
@record:
        jsr @next_length
        iny
        lda FACTOR+1
        sta (LOWTR),y
        iny
        lda FACTOR
        sta (LOWTR),y
        jsr @more
        bne @record
        rts
@too_big:
        jmp out_of_memory

; Puts the next dimension's length in FACTOR.
@next_length:
        lda #USUAL_LENGTH - 1
        sta FACTOR
        lda #0
        sta FACTOR+1
        ldx SUBSCRIPT
        lda DIMFLG
        beq @count
        lda STACK+1,x
        sta FACTOR
        lda STACK+2,x
        sta FACTOR+1
@count: increment FACTOR
        inx
        inx
        stx SUBSCRIPT
        rts
@more:  lda COUNT
        asl
        adc SUBSCRIPTS
        cmp SUBSCRIPT
        rts

; Returns in A/Y and VARPNT the address of the element that the COUNT subscripts on the stack name.
        basic_section
locate_element:
        ldy #ARRAY_DIMENSIONS
        lda (LOWTR),y
        cmp COUNT
        bne @bad
        sta CHARAC              ; dimensions to go
        lda #0
        sta ELEMENT
        sta ELEMENT+1
        ldx SUBSCRIPTS
@dimension:
        stx SUBSCRIPT
        iny
        lda (LOWTR),y
        sta FACTOR+1
        iny
        lda (LOWTR),y
        sta FACTOR
        lda STACK+1,x
        cmp FACTOR
        lda STACK+2,x
        sbc FACTOR+1
        bcs @bad
        lda ELEMENT
        ora ELEMENT+1
        beq @add
        jsr scale_element
@add:   ldx SUBSCRIPT
        clc
        lda STACK+1,x
        adc ELEMENT
        sta ELEMENT
        lda STACK+2,x
        adc ELEMENT+1
        sta ELEMENT+1
        inx
        inx
        dec CHARAC
        bne @dimension
        jsr element_address
        store_ay VARPNT
        rts
@bad:   fail BAD_SUBSCRIPT

; Returns in A/Y the address of element number ELEMENT in the array at LOWTR; carry set if too far.
        basic_section
element_address:
        lda #5
        bit VALTYP
        bpl @number
        lda #3
@number:
        bit INTFLG
        bpl @scale
        lda #2
@scale: sta FACTOR
        lda #0
        sta FACTOR+1
        jsr scale_element
        bcs @done
        lda COUNT
        asl
        adc #ARRAY_DIMENSIONS + 1
        ldy LOWTR+1
        adc LOWTR
        bcc @add
        iny
@add:   clc
        adc ELEMENT
        tax
        tya
        adc ELEMENT+1
        tay
        txa
@done:  rts

; Multiplies ELEMENT by FACTOR, and sets the carry if that needs more than 16 bits. Keeps Y.
        basic_section
scale_element:
        lda #0
        sta PRODUCT
        sta PRODUCT+1
        ldx #16
@bit:   asl PRODUCT
        rol PRODUCT+1
        bcs @done
        asl FACTOR
        rol FACTOR+1
        bcc @next
        clc
        lda PRODUCT
        adc ELEMENT
        sta PRODUCT
        lda PRODUCT+1
        adc ELEMENT+1
        sta PRODUCT+1
        bcs @done
@next:  dex
        bne @bit
        copy_word PRODUCT, ELEMENT
@done:  rts
