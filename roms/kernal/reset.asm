; Switching on: the chips, the memory and the vectors.

PAL_JIFFY  = 16421      ; cycles in a sixtieth of a second
NTSC_JIFFY = 17045
CARTRIDGE  = $8000      ; a cold and a warm vector, then the signature

; Where the CPU starts. A cartridge takes over here; otherwise BASIC does, once all is set up.
        kernal_section
reset:
        sei
        cld
        ldx #$ff
        txs
        jsr find_cartridge
        bne @ours
        jmp (CARTRIDGE)
@ours:  jsr init_io
        jsr init_memory
        jsr restore_vectors
        jsr init_screen
        cli
        jmp (BASIC_COLD_VECTOR)

; Returns the zero flag set if a cartridge's signature is there.
        kernal_section
find_cartridge:
        ldy #$fb                ; counts up to 0
@next:  lda CARTRIDGE+4-$fb,y
        eor @signature-$fb,y
        bne @done
        iny
        bne @next
@done:  rts
@signature:
        .byte $c3, $c2, $cd, "80"

; IOINIT: silences the chips, selects video bank 0, and starts the jiffy timer.
        kernal_section
init_io:
        ldx #$7f
        stx CIAICR
        stx CI2ICR
        stx CIAPRA              ; the keyboard column that holds RUN/STOP
        ldx #$08                ; timers stopped
        stx CIACRB
        stx CI2CRB
        stx CIACRA
        stx CI2CRA
        ldx #$ff
        stx CIDDRA
        inx
        stx CIDDRB
        stx C2DDRB
        stx SIGVOL
        lda #%11100111          ; the levels of both ports first: all ROMs in, motor off,
        sta R6510
        lda #%00000111          ; video bank 0, serial lines released
        sta CI2PRA
        lda #%00101111          ; and then which of their lines are outputs
        sta D6510
        lda #%00111111
        sta C2DDRA
start_jiffy_timer:
        point_ay NTSC_JIFFY
        ldx PALNTS
        beq @set
        point_ay PAL_JIFFY
@set:   store_ay TIMALO
        lda #$81
        sta CIAICR
        lda #$11                ; load the timer and start it
        sta CIACRA
        jmp pull_clock

; RAMTAS: clears pages 0, 2 and 3, and finds the first page that is not RAM.
        kernal_section
init_memory:
        ldx #0
        txa
@clear: sta $0200,x
        sta $0300,x
        cpx #2
        bcc @port
        sta $00,x
@port:  inx
        bne @clear
        point_ay TBUFFR
        store_ay TAPE1
        lda #>DEFAULT_SCREEN
        sta HIBASE
        lda #>BASIC_RAM
        sta MEMSTR+1
        sta STAL+1
@page:  inc STAL+1
        lda (STAL,x)
        tay
        eor #$ff
        sta (STAL,x)
        cmp (STAL,x)
        php
        tya
        sta (STAL,x)
        plp
        bne @top
        lda STAL+1
        cmp #$a0
        bcc @page
@top:   lda STAL+1
        sta MEMEND+1
        rts

; RESTOR and VECTOR. VECTOR copies the vectors to (carry set) or from the table at X/Y.
        kernal_section
restore_vectors:
        clc
        ldy #>default_vectors
        ldx #<default_vectors
move_vectors:
        sty MEMUSS+1
        stx MEMUSS
        ldy #31
@next:  bcs @read
        lda (MEMUSS),y
        sta CINV,y
@read:  lda CINV,y
        sta (MEMUSS),y          ; RESTOR thus also writes to the RAM under its table, which programs allow for
        dey
        bpl @next
        rts

; CINT: sets up the screen, and tells PAL from NTSC by the number of raster lines.
        kernal_section
init_screen:
        jsr init_editor
@top:   bit SCROLY
        bpl @top
@last:  tax
        lda RASTER
        bit SCROLY
        bmi @last
        cpx #<288               ; a line that only PAL reaches
        lda #0
        rol
        sta PALNTS
        jmp start_jiffy_timer

; Gives every VIC register its first value, and goes back to keyboard and screen.
        kernal_section
init_vic:
        ldx #0
        stx DFLTN
        lda #SCREEN_DEVICE
        sta DFLTO
@next:  lda #0
        cpx #SCROLY-VIC
        bcc @set
        lda @values-(SCROLY-VIC),x
@set:   sta VIC,x
        inx
        cpx #47
        bne @next
        rts
@values:
        .byte $9b, $37, 0, 0, 0, $08, 0, $14, $0f, 0, 0, 0, 0, 0, 0
        .byte 14, 6, 1, 2, 3, 4, 0 ; border, backgrounds and shared sprite colours
        .byte 1, 2, 3, 4, 5, 6, 7, 12 ; sprites

; MEMTOP and MEMBOT: read (carry set) or set the limit in X/Y.
        kernal_section
memory_top:
        bcs @read
        stx MEMEND
        sty MEMEND+1
@read:  ldy MEMEND+1
        ldx MEMEND
        rts

        kernal_section
memory_bottom:
        bcs @read
        stx MEMSTR
        sty MEMSTR+1
@read:  ldy MEMSTR+1
        ldx MEMSTR
        rts

; IOBASE: returns the address of CIA 1 in X/Y.
        kernal_section
io_base:
        ldy #>CIAPRA
        ldx #<CIAPRA
        rts
