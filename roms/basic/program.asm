; The program in memory. Each line is a link to the next, its number, its tokens and a zero.
; A link whose high byte is zero ends the program.

LINE_HEADER = 4

; Removes the line at LOWTR, which is kept. The links are then out of date.
        basic_section
remove_line:
        ldy #0
        lda (LOWTR),y
        sta INDEX1
        iny
        lda (LOWTR),y
        sta INDEX1+1
        copy_word LOWTR, INDEX2
        dey
@move:  compare_words INDEX1, VARTAB
        bcs @done
        lda (INDEX1),y
        sta (INDEX2),y
        increment INDEX1
        increment INDEX2
        jmp @move
@done:  copy_word INDEX2, VARTAB
        rts

; Stores line LINNUM from BUF at LOWTR. COUNT is the room that it takes.
        basic_section
store_line:
        lda COUNT
        jsr open_gap
        store_ay VARTAB
        ldy COUNT
@copy:  dey
        lda BUF-LINE_HEADER,y
        sta (LOWTR),y
        cpy #LINE_HEADER
        bne @copy
        dey
        lda LINNUM+1
        sta (LOWTR),y
        dey
        lda LINNUM
        sta (LOWTR),y
        dey
        tya
        sta (LOWTR),y           ; any link but zero will do until link_lines
        rts

; Opens A bytes at LOWTR by moving everything up to STREND. Returns the new STREND in A/Y.
        basic_section
open_gap:
        ldy STREND+1
        sty HIGHTR+1
        ldx STREND
        stx HIGHTR
        clc
        adc STREND
        bcc @room
        iny
@room:  jsr claim_memory
        store_ay HIGHDS
; Moves the bytes from LOWTR to just before HIGHTR, last byte first, so that they end before HIGHDS.
move_block:
        sec
        lda HIGHTR
        sbc LOWTR
        tay
        lda HIGHTR+1
        sbc LOWTR+1
        tax
        sty INDEX1              ; the part page at the top goes first
        sec
        lda HIGHTR
        sbc INDEX1
        sta HIGHTR
        bcs @target
        dec HIGHTR+1
@target:
        sec
        lda HIGHDS
        sbc INDEX1
        sta HIGHDS
        bcs @part
        dec HIGHDS+1
@part:  tya
        beq @page
@move:  dey
        lda (HIGHTR),y
        sta (HIGHDS),y
        tya
        bne @move
@page:  dec HIGHTR+1
        dec HIGHDS+1
        dex
        cpx #$ff
        bne @move
        load_ay STREND
        rts

; Makes A/Y the end of the arrays, collecting garbage if the strings are in the way. Keeps A and Y.
        basic_section
claim_memory:
        jsr @fits
        bcc @claim
        pha
        tya
        pha
        jsr collect_garbage
        pla
        tay
        pla
        jsr @fits
        jcs out_of_memory
@claim: store_ay STREND
        rts
@fits:  cpy FRETOP+1
        bne @known
        cmp FRETOP
@known: rts

; Gives every line its link, by looking for the zero that ends it.
        basic_section
link_lines:
        load_ay TXTTAB
@line:  store_ay INDEX1
        ldy #1
        lda (INDEX1),y
        beq @done
        ldy #LINE_HEADER
@scan:  iny
        beq @done
        lda (INDEX1),y
        bne @scan
        tya
        ldy #0
        sec
        adc INDEX1
        sta (INDEX1),y
        tax
        tya
        iny
        adc INDEX1+1
        sta (INDEX1),y
        tay
        txa
        jmp @line
@done:  rts

; Points LOWTR at the first line numbered LINNUM or more, and sets the carry if it is LINNUM itself.
        basic_section
find_line:
        lda TXTTAB
        ldx TXTTAB+1
; The same, from the line at A (low) and X.
find_line_from:
        sta LOWTR
        stx LOWTR+1
        ldy #1
        lda (LOWTR),y
        beq @absent
        tax
        ldy #3
        lda (LOWTR),y
        cmp LINNUM+1
        bne @decide
        dey
        lda (LOWTR),y
        cmp LINNUM
        beq @done
@decide:
        bcs @absent
        ldy #0
        lda (LOWTR),y
        jmp find_line_from
@absent:
        clc
@done:  rts

; Reads a line number into LINNUM, starting with what CHRGET last returned. No digits is 0.
        basic_section
parse_line_number:
        ldx #0
        stx LINNUM
        stx LINNUM+1
@digit: bcs @done
        and #$0f
        sta CHARAC
        lda LINNUM+1
        cmp #>6400
        jcs syntax_error
        tax
        lda LINNUM
        asl
        rol LINNUM+1
        asl
        rol LINNUM+1
        adc LINNUM
        sta LINNUM
        txa
        adc LINNUM+1
        asl LINNUM
        rol
        sta LINNUM+1
        lda CHARAC
        add_to LINNUM
        jsr CHRGET
        jmp @digit
@done:  rts
