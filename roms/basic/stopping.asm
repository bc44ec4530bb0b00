; Stopping a program and going on with it: the RUN/STOP key, STOP, END and CONT.

; Breaks off if RUN/STOP is down. Keeps X and Y otherwise.
        basic_section
check_stop_key:
        lda #$ff                ; no key, should the vector skip the look at the keyboard
        jsr STOP
        beq do_stop
still_running:
        rts

do_stop:
        bne still_running
        jsr remember_place
        pla
        pla
        point_ay @break
        jmp report_place
@break: .text RETURN, "BREAK", 0

do_end:
        bne still_running
        pla
        pla
end_of_program:
        jsr remember_place
        jmp ready

remember_place:
        lda CURLIN+1
        cmp #DIRECT_MODE
        beq @done
        sta OLDLIN+1
        lda CURLIN
        sta OLDLIN
        copy_word TXTPTR, OLDTXT
@done:  rts

; CONT: goes back to OLDTXT, unless an error or an edit has forgotten it.
        basic_section
do_cont:
        bne @done
        lda OLDTXT+1
        bne @resume
        fail CANNOT_CONTINUE
@resume:
        copy_word OLDTXT, TXTPTR
        copy_word OLDLIN, CURLIN
@done:  rts

; Fails unless a program is running.
        basic_section
forbid_direct_mode:
        lda CURLIN+1
        cmp #DIRECT_MODE
        beq @refuse
        rts
@refuse:
        fail ILLEGAL_DIRECT
