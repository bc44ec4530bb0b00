; The prompt: reading a line, and deciding whether to store it or to run it.

LONGEST_INPUT = 88

; Prints READY, and waits for commands.
        basic_section
ready:
        point_ay ready_text
        jsr print_text
        lda #$80
        jsr SETMSG
main_loop:
        jmp (IMAIN)
ready_text:
        .text RETURN, "READY.", RETURN, 0

; The usual IMAIN routine. A line with a number goes into the program; any other is run at once.
        basic_section
read_command:
        jsr read_line
        jsr CHRGET
        tax
        jeq main_loop
        lda #DIRECT_MODE
        sta CURLIN+1
        bcc @numbered
        jsr @tokenize
        jmp (IGONE)
@numbered:
        jsr CHRGOT
        jsr parse_line_number
        jsr @tokenize
        sty COUNT
        jsr find_line
        bcc @store
        jsr remove_line
@store: jsr rewind_and_clear
        lda BUF
        beq @done
        jsr store_line
@done:  jmp program_changed
@tokenize:
        jmp (ICRNCH)

; After an edit or a LOAD: forgets the variables, mends the links and waits for the next command.
        basic_section
program_changed:
        jsr rewind_and_clear
        jsr link_lines
        jmp main_loop

; Reads a line into BUF and points TXTPTR just before it.
        basic_section
read_line:
        ldx #0
@next:  jsr CHRIN
        jcs kernal_error
        cmp #RETURN
        beq @end
        sta BUF,x
        inx
        cpx #LONGEST_INPUT + 1
        bcc @next
        jmp string_too_long
@end:   lda #0
        sta BUF,x
        lda CHANNL
        bne point_before_buffer
        jsr print_return
point_before_buffer:
        lda #<(BUF - 1)
        sta TXTPTR
        lda #>(BUF - 1)
        sta TXTPTR+1
        rts
