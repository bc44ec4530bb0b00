; READ, INPUT and GET, which share one way of reading items into variables.

FROM_INPUT = $00
FROM_GET   = $40
FROM_DATA  = $98

; RESTORE: points DATPTR before the program's first line.
        basic_section
do_restore:
        sec
        lda TXTTAB
        sbc #1
        sta DATPTR
        lda TXTTAB+1
        sbc #0
        sta DATPTR+1
        rts

; READ.
        basic_section
do_read:
        ldx #FROM_DATA
        load_ay DATPTR
        jsr read_items
        copy_word INPPTR, DATPTR
        rts

; GET and GET#: one character for each variable, without waiting.
        basic_section
do_get:
        jsr forbid_direct_mode
        jsr CHRGOT
        cmp #'#'
        bne @read
        jsr CHRGET
        jsr select_file
@read:  ldx #FROM_GET
        point_ay nothing
        jsr read_items
        lda CHANNL
        jne end_channel
        jmp report_extra

; INPUT#.
        basic_section
do_input_file:
        jsr select_file
        jsr input_items
        jmp end_channel

; Reads a file number and a comma, and selects that file for input.
        basic_section
select_file:
        jsr evaluate_byte
        jsr expect_comma
        stx CHANNL
        jsr CHKIN
        jcs kernal_error
        rts

; INPUT, with or without a prompt. An empty answer leaves the variables as they are.
        basic_section
do_input:
        cmp #QUOTE
        bne input_items
        jsr quoted_string
        jsr CHRGOT
        lda #';'
        jsr expect
        jsr print_string

input_items:
        jsr forbid_direct_mode
        copy_word TXTPTR, OPPTR
@ask:   jsr ask_for_line
        lda CHANNL
        beq @answered
        jsr READST
        and #STATUS_READ_TIMEOUT
        bne @nothing
        lda BUF
        bne @read
        jsr READST
        beq @ask                ; a file's empty lines are passed over
        bne @read
@answered:
        lda BUF
        bne @read
@nothing:
        copy_word OPPTR, TXTPTR
        jmp skip_statement
@read:  copy_word OPPTR, TXTPTR
        lda #','
        sta BUF-1
        ldx #FROM_INPUT
        point_ay BUF - 1
        jsr read_items
report_extra:
        lda CHANNL
        bne @done
        tay
        lda (INPPTR),y
        beq @done
        point_ay @extra
        jmp print_text
@done:  rts
@extra: .text "?EXTRA IGNORED", RETURN, 0

; Both read a line into BUF. On the screen, the first asks with "??" and the second with "?".
        basic_section
ask_for_more:
        lda CHANNL
        bne ask_for_line
        lda #'?'
        jsr print_character
ask_for_line:
        lda CHANNL
        bne @read
        lda #'?'
        jsr print_character
        jsr print_gap
@read:  jmp read_line

; Reads items of kind X into the variables at TXTPTR. A/Y is the separator before the first item;
; INPPTR ends at the one after the last.
        basic_section
read_items:
        stx INPFLG
        store_ay INPPTR
@variable:
        jsr find_variable
        store_ay FORPNT
        copy_word TXTPTR, OPPTR
        copy_word INPPTR, TXTPTR
        jsr CHRGOT
        bne @item
        jsr find_more_items
@item:  jsr read_item
        jsr CHRGOT
        beq @good
        cmp #','
        bne @bad
@good:  copy_word TXTPTR, INPPTR
        copy_word OPPTR, TXTPTR
        jsr CHRGOT
        beq @done
        jsr expect_comma
        jmp @variable
@done:  rts

@bad:   bit INPFLG
        bmi @bad_data
        bvs @bad_key
        lda CHANNL
        beq @redo
        fail FILE_DATA
@redo:  pla
        pla                     ; out of the INPUT, which then runs again
        copy_word OLDTXT, TXTPTR
        point_ay @again
        jmp print_text
@bad_data:
        copy_word DATLIN, CURLIN
        jmp syntax_error
@bad_key:
        lda #DIRECT_MODE
        sta CURLIN+1
        jmp syntax_error
@again: .text "?REDO FROM START", RETURN, 0

; Reads the item after TXTPTR into the variable at FORPNT.
        basic_section
read_item:
        bit VALTYP
        bmi @string
        jsr CHRGET
        jsr parse_number
        lda INTFLG
        jmp assign_number
@string:
        bit INPFLG
        bvs @key
        jsr CHRGET
        cmp #QUOTE
        bne @bare
        jsr quoted_string
        jmp assign_string
@key:   increment TXTPTR
        lda #0
        tax
        beq @until
@bare:  lda #':'
        ldx #','
@until: sta CHARAC
        stx ENDCHR
        jsr string_at_text
        jmp assign_string

; Points TXTPTR just before the next items.
        basic_section
find_more_items:
        bit INPFLG
        bmi @data
        bvs @key
        jmp ask_for_more
@key:   jsr GETIN
        jcs kernal_error
        sta BUF
        lda #0
        sta BUF+1
        jmp point_before_buffer

@data:  ldy #0
        lda (TXTPTR),y
        bne @statement
        ldy #2
        lda (TXTPTR),y
        bne @line
        fail OUT_OF_DATA
@line:  iny
        lda (TXTPTR),y
        sta DATLIN
        iny
        lda (TXTPTR),y
        sta DATLIN+1
        jsr skip_y
@statement:
        jsr CHRGET
        cmp #TOKEN_DATA
        beq @done
        jsr skip_statement
        jmp @data
@done:  rts
