; The serial bus. Anyone may pull one of its three lines low; a line is high when nobody does.
;
; For each byte the talker releases CLOCK, the listener releases DATA, and the talker clocks out
; eight bits, lowest first. The listener then pulls DATA to accept it. A pause of 200 microseconds
; before the bits marks the last byte. Bytes sent while ATTENTION is low are commands.
; Every routine here keeps X and Y.

ATTENTION_OUT = $08     ; bits of CI2PRA; setting one pulls the line low
CLOCK_OUT     = $10
DATA_OUT      = $20

LISTEN_COMMAND = $20    ; plus the device number, or 31 for "nobody"
TALK_COMMAND   = $40
NOBODY         = 31

; These pull a line low; `pull_lines` takes its bit in A.
        kernal_section
pull_clock:
        lda #CLOCK_OUT
        bne pull_lines
pull_data:
        lda #DATA_OUT
pull_lines:
        ora CI2PRA
        sta CI2PRA
        rts

; These let a line go; `release_lines` takes in A the bits to keep.
        kernal_section
release_attention:
        lda #~ATTENTION_OUT
        bne release_lines
release_clock:
        lda #~CLOCK_OUT
        bne release_lines
release_data:
        lda #~DATA_OUT
release_lines:
        and CI2PRA
        sta CI2PRA
        rts

; Returns DATA in the carry and CLOCK in the negative flag.
        kernal_section
sense_lines:
        lda CI2PRA
        cmp CI2PRA
        bne sense_lines
        asl
        rts

; Keeps X and Y.
        kernal_section
wait_a_millisecond:
        lda #200
; Waits 5 cycles for each count in A.
wait_briefly:
        sec
@wait:  sbc #1
        bne @wait
        rts

; UNLSN and UNTLK: end a transfer, and free the bus.
        kernal_section
unlisten:
        lda #LISTEN_COMMAND|NOBODY
        bne end_transfer
untalk:
        jsr pull_clock
        lda #TALK_COMMAND|NOBODY
end_transfer:
        jsr send_command
free_bus:
        jsr release_attention
        lda #10
        jsr wait_briefly
        lda #~(CLOCK_OUT|DATA_OUT)
        jmp release_lines

; TALK and LISTEN, to device A.
        kernal_section
talk:
        ora #TALK_COMMAND
        bne send_command
listen:
        ora #LISTEN_COMMAND
send_command:
        pha
        asl C3PO
        bcc @command
        sec
        ror R2D2
        jsr send_byte
        lsr R2D2
@command:
        lda #ATTENTION_OUT
        jsr pull_lines
        pla
send_under_attention:
        sta BSOUR
        sei
        jsr pull_clock
        jsr release_data
        jsr wait_a_millisecond
        jmp send_byte

; SECOND: sends secondary address A to the listener.
        kernal_section
second_after_listen:
        jsr send_under_attention
        jmp release_attention

; TKSA: sends secondary address A to the talker.
        kernal_section
second_after_talk:
        jsr send_under_attention
; The computer becomes the listener, and waits for the device to take over CLOCK.
turn_around:
        bit STATUS
        bmi @done
        sei
        jsr pull_data
        lda #~(ATTENTION_OUT|CLOCK_OUT)
        jsr release_lines
@wait:  jsr sense_lines
        bmi @wait
        cli
@done:  rts

; CIOUT: each byte is held back until the next, so that the last can be marked. Keeps A.
        kernal_section
serial_out:
        pha
        bit C3PO
        bpl @hold
        jsr send_byte
@hold:  lda #$80
        sta C3PO
        pla
        sta BSOUR
        clc
        rts

; Sends BSOUR, as the last byte if bit 7 of R2D2 is set.
        kernal_section
send_byte:
        sei
        jsr release_data
        jsr sense_lines
        lda #STATUS_NO_DEVICE
        bcs bus_failed
        jsr release_clock
        bit R2D2
        bpl @ready
@pause: jsr sense_lines
        bcc @pause
@noticed:
        jsr sense_lines
        bcs @noticed
@ready: jsr sense_lines
        bcc @ready
        jsr pull_clock
        lda #8
        sta CNTDN
@bit:   lsr BSOUR
        bcs @one
        jsr pull_data
@one:   jsr release_clock
        lda #2
        jsr wait_briefly
        lda CI2PRA
        and #~DATA_OUT
        ora #CLOCK_OUT
        sta CI2PRA
        dec CNTDN
        bne @bit
        lda #32                 ; about a millisecond
        sta CNTDN
@accept:
        jsr sense_lines
        bcc @sent
        dec CNTDN
        bne @accept
        lda #STATUS_WRITE_TIMEOUT|STATUS_READ_TIMEOUT
        bne bus_failed
@sent:  cli
        rts
bus_failed:
        jsr add_status
        jsr free_bus
        lda #RETURN
        cli
        clc
        rts

; ACPTR: returns a byte from the talker in A.
        kernal_section
serial_in:
        sei
        lda #0
        sta BSOUR1
        jsr release_clock
@talker:
        jsr sense_lines
        bpl @talker
@ready: jsr release_data
        lda #8                  ; about 250 microseconds
        sta CNTDN
@start: jsr sense_lines
        bpl @bits
        dec CNTDN
        bne @start
; A first pause marks the last byte. After a second one, no byte is coming.
        lda #STATUS_READ_TIMEOUT
        bit BSOUR1
        jmi bus_failed
        dec BSOUR1
        jsr pull_data
        lda #STATUS_END_OF_FILE
        jsr add_status
        lda #12
        jsr wait_briefly
        beq @ready
@bits:  lda #8
        sta CNTDN
@rise:  bit CI2PRA
        bvc @rise
        lda CI2PRA
        asl
        ror BSOUR1
@fall:  bit CI2PRA
        bvs @fall
        dec CNTDN
        bne @rise
        jsr pull_data
        bit STATUS
        bvc @done
        jsr free_bus
@done:  lda BSOUR1
        cli
        clc
        rts
