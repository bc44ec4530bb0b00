; The cursor keys, DEL and INST.

; Moves one column on, or from a line's end to the start of the next.
        kernal_section
cursor_right:
        ldy PNTR
        cpy LNMX
        bcc @within
        lda #0
        sta PNTR
        jmp next_line
@within:
        inc PNTR
        cpy #COLUMNS-1
        bne @done
        inc TBLX
@done:  rts

; Returns the carry clear if the cursor was at home and could not move.
        kernal_section
cursor_left:
        ldy PNTR
        beq @line_above
        dec PNTR
        cpy #COLUMNS
        bne @moved
        dec TBLX
@moved: sec
        rts
@line_above:
        clc
        ldx TBLX
        beq @done
        dec TBLX
        jsr measure_line
        lda LNMX
        sta PNTR
        sec
@done:  rts

; Moves one row down, scrolling at the bottom of the screen.
        kernal_section
cursor_down:
        lda PNTR
        cmp #COLUMNS
        bcc @first_row
        sbc #COLUMNS
        sta PNTR
@leave: jmp next_line
@first_row:
        adc #COLUMNS
        cmp LNMX
        beq @within
        bcs @leave
@within:
        sta PNTR
        inc TBLX
        rts

; Moves one row up, unless this is the top row.
        kernal_section
cursor_up:
        ldx TBLX
        beq @done
        dec TBLX
        lda PNTR
        sec
        sbc #COLUMNS
        jcc locate_cursor
        sta PNTR
@done:  rts

; Removes the character left of the cursor, and closes the gap.
        kernal_section
delete:
        jsr cursor_left
        bcc @done
        jsr point_at_colours
        ldy PNTR
@next:  cpy LNMX
        jcs blank_cell
        iny
        lda (USER),y
        tax
        lda (PNT),y
        dey
        sta (PNT),y
        txa
        sta (USER),y
        iny
        bne @next
@done:  rts

; Opens a space under the cursor, unless the line is full.
        kernal_section
insert:
        ldy LNMX
        cpy PNTR
        beq @grow
        lda (PNT),y
        cmp #SPACE
        beq @shift
@grow:  cpy #LAST_COLUMN
        beq @done
        lda #1
        jsr grow_line
@shift: jsr point_at_colours
        ldy LNMX
@next:  dey
        lda (USER),y
        tax
        lda (PNT),y
        iny
        sta (PNT),y
        txa
        sta (USER),y
        dey
        cpy PNTR
        bne @next
        inc INSRT
        jmp blank_cell
@done:  rts
