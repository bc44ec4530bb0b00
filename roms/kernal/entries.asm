; The KERNAL's fixed addresses: the jump table, and the inner routines that books tell people to call.

        entry $e500, io_base
        entry $e505, screen_size
        entry $e518, init_editor
        entry $e536, clear_in_colour
        entry $e544, clear_screen
        entry $e566, home
        entry $e56c, locate_cursor
        entry $e5a0, init_vic
        entry $e5b4, take_key
        entry $e632, read_from_screen
        entry $e716, print_on_screen
        entry $e87c, next_line
        entry $e8ea, scroll_under_cursor
        entry $e965, open_second_row
        entry $e9f0, point_at_row
        entry $e9ff, clear_row
        entry $ea24, point_at_colours
        entry $ea87, scan_keyboard
        entry $eb48, choose_key_table
        entry $ed09, talk
        entry $ed0c, listen
        entry $edb9, second_after_listen
        entry $edc7, second_after_talk
        entry $eddd, serial_out
        entry $edef, untalk
        entry $edfe, unlisten
        entry $ee13, serial_in
        entry $eeb3, wait_a_millisecond
        entry $f49e, load_through_vector
        entry $f5dd, save_through_vector
        entry $f69b, count_jiffy
        entry $f6bc, read_stop_column
        entry $f6dd, read_time
        entry $fce2, reset
        entry $fd15, restore_vectors
        entry $fd1a, move_vectors
        entry $fd50, init_memory
        entry $fda3, init_io
        entry $fdf9, set_name
        entry $fe00, set_file
        entry $fe07, read_status
        entry $fe25, memory_top
        entry $fe34, memory_bottom
        entry $ff5b, init_screen

        .org $ff80
        .byte 3                 ; the revision of Commodore's KERNAL whose behaviour this one has

; Where the vectors point after a reset. Programs that borrow a vector go on to these addresses.
        .org $fd30
default_vectors:
        .word jiffy_interrupt, $fe66, $fe47, $f34a, $f291, $f20e, $f250, $f333
        .word $f157, $f1ca, $f6ed, $f13e, $f32f, $fe66, $f4a5, $f5ed

        entry $fe66, warm_start
        entry $fe47, restore_key
        entry $f34a, open_file
        entry $f291, close_file
        entry $f20e, select_input
        entry $f250, select_output
        entry $f333, clear_channels
        entry $f157, read_character
        entry $f1ca, write_character
        entry $f13e, get_character
        entry $f32f, forget_files
        entry $f4a5, load_file
        entry $f5ed, save_file

        .org CINT
        jmp $ff5b
        jmp $fda3
        jmp init_memory
        jmp restore_vectors
        jmp move_vectors
        jmp set_messages
        jmp second_after_listen
        jmp second_after_talk
        jmp memory_top
        jmp memory_bottom
        jmp scan_keyboard
        jmp set_timeout
        jmp serial_in
        jmp serial_out
        jmp untalk
        jmp unlisten
        jmp listen
        jmp talk
        jmp read_status
        jmp set_file
        jmp set_name
        .assert * == OPEN

        jmp (IOPEN)
        jmp (ICLOSE)
        jmp (ICHKIN)
        jmp (ICKOUT)
        jmp clear_through_vector
        jmp (IBASIN)
        jmp (IBSOUT)
        jmp load_through_vector
        jmp save_through_vector
        jmp set_time
        jmp read_time
        jmp (ISTOP)
        jmp (IGETIN)
        jmp (ICLALL)
        jmp count_jiffy
        jmp screen_size
        jmp plot
        jmp io_base
        .assert * == IOBASE + 3

; CLRCHN.
        kernal_section
clear_through_vector:
        jmp (ICLRCH)

        .org $fffa
        .word nmi, $fce2, irq
