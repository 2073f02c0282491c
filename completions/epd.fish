# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_epd_global_optspecs
    string join \n p/panel= d/device= station= pins= bus= clock= timeout= trace json q/quiet h/help V/version
end

function __fish_epd_needs_command
    # Figure out if the current invocation already has a command.
    set -l cmd (commandline -opc)
    set -e cmd[1]
    argparse -s (__fish_epd_global_optspecs) -- $cmd 2>/dev/null
    or return
    if set -q argv[1]
        # Also print the command, so this can be used to figure out what it is.
        echo $argv[1]
        return 1
    end
    return 0
end

function __fish_epd_using_subcommand
    set -l cmd (__fish_epd_needs_command)
    test -z "$cmd"
    and return 1
    contains -- $cmd[1] $argv
end

complete -c epd -n "__fish_epd_needs_command" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_needs_command" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_needs_command" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_needs_command" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_needs_command" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_needs_command" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_needs_command" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_needs_command" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_needs_command" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_needs_command" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_needs_command" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_needs_command" -s V -l version -d 'Print version'
complete -c epd -n "__fish_epd_needs_command" -f -a "draw" -d 'Put a picture on the glass'
complete -c epd -n "__fish_epd_needs_command" -f -a "clear" -d 'Leave the glass white, as for storage'
complete -c epd -n "__fish_epd_needs_command" -f -a "pattern" -d 'Draw a card that shows mirroring, an offset, swapped inks or a dead edge'
complete -c epd -n "__fish_epd_needs_command" -f -a "init" -d 'Reset and configure the controller, and forget a remembered VCOM and waveform'
complete -c epd -n "__fish_epd_needs_command" -f -a "read-status" -d 'Test the supply and the high voltages, and read the status'
complete -c epd -n "__fish_epd_needs_command" -f -a "read-otp" -d 'Read what the factory wrote, and find out which controller this is'
complete -c epd -n "__fish_epd_needs_command" -f -a "otp-read" -d 'Read what the factory wrote, and find out which controller this is'
complete -c epd -n "__fish_epd_needs_command" -f -a "read-temperature" -d 'Read the controller\'s temperature sensor'
complete -c epd -n "__fish_epd_needs_command" -f -a "set-vcom" -d 'Write VCOM, and remember it until `init`'
complete -c epd -n "__fish_epd_needs_command" -f -a "sense-vcom" -d 'Run the controller\'s own VCOM measurement'
complete -c epd -n "__fish_epd_needs_command" -f -a "raw" -d 'Send commands, waits and reads as they are written'
complete -c epd -n "__fish_epd_needs_command" -f -a "check" -d 'Test a panel: go or no-go'
complete -c epd -n "__fish_epd_needs_command" -f -a "lut" -d 'Upload, read back or examine a waveform'
complete -c epd -n "__fish_epd_needs_command" -f -a "convert" -d 'Turn a picture into a PNG, or into planes for firmware, with no hardware'
complete -c epd -n "__fish_epd_needs_command" -f -a "panels" -d 'List or search the panels, or show one in full'
complete -c epd -n "__fish_epd_needs_command" -f -a "devices" -d 'List the FT232H bridges, without disturbing any'
complete -c epd -n "__fish_epd_needs_command" -f -a "completions" -d 'Print completions for a shell, or the man page'
complete -c epd -n "__fish_epd_needs_command" -f -a "udev-rule" -d 'Print the udev rule that lets you use an FT232H on Linux'
complete -c epd -n "__fish_epd_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand draw" -l fit -d 'How the picture is sized to the glass' -r -f -a "contain\t''
cover\t''
stretch\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l rotate -d 'Degrees clockwise; auto turns it anticlockwise if that fills more of the glass' -r -f -a "auto\t''
0\t''
90\t''
180\t''
270\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l flip -d 'Mirror it; left to right unless you say' -r -f -a "none\t''
horizontal\t''
vertical\t''
both\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l background -d 'What lies around and behind it: white, black, red or #rrggbb' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l dither -d 'How shades become dots' -r -f -a "best\t''
floyd-steinberg\t''
atkinson\t''
ordered\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l brightness -d 'Above 1 lightens the mid-tones' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l contrast -d 'Above 1 adds contrast' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l sharpen -d 'Sharpen it; by 1 unless you say' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l red -d 'How readily red is used; 0 for none' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l border -d 'The rim around the picture: white, black or red' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l refresh -d 'The kind of refresh; `epd panels NAME` lists a panel\'s' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l full-every -d 'Make it a full refresh after this many partial or fast ones' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l lut -d 'A waveform for this run' -r -F
complete -c epd -n "__fish_epd_using_subcommand draw" -l name -d 'Which array of the waveform file, by its name or its line' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l invert -d 'Swap light and dark'
complete -c epd -n "__fish_epd_using_subcommand draw" -l verify -d 'Read RAM back, and refresh only if it is right'
complete -c epd -n "__fish_epd_using_subcommand draw" -l if-changed -d 'Skip the refresh if the glass has shown this frame for less than 24 hours'
complete -c epd -n "__fish_epd_using_subcommand draw" -l force -d 'Send the waveform despite its DC imbalance, or to silicon that is in doubt'
complete -c epd -n "__fish_epd_using_subcommand draw" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand draw" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand draw" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand draw" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand clear" -l cycles -d 'Flush ghosts out first, by showing black and then white this many times' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l border -d 'The rim around the picture: white, black or red' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand clear" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand clear" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l verify -d 'Read RAM back, and refresh only if it is right'
complete -c epd -n "__fish_epd_using_subcommand clear" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand clear" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand clear" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand clear" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand pattern" -s o -l output -d 'Write the card to a file to compare the glass with, and touch no hardware' -r -F
complete -c epd -n "__fish_epd_using_subcommand pattern" -l border -d 'The rim around the picture: white, black or red' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l refresh -d 'The kind of refresh; grey adds a bar of the four levels' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l verify -d 'Read RAM back, and refresh only if it is right'
complete -c epd -n "__fish_epd_using_subcommand pattern" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand pattern" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand pattern" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand pattern" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand init" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand init" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand init" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand init" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand init" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand init" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand read-status" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand read-status" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand read-status" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand read-status" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand read-status" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand read-status" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand raw" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand raw" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand raw" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand raw" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand raw" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand raw" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-vcom -d 'The VCOM that the OTP must hold, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-user-id -d 'The user ID that it must hold, or its first bytes' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-waveform -d 'The waveform version that it must hold' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l junit -d 'Also write a JUnit report, one suite a bridge' -r -F
complete -c epd -n "__fish_epd_using_subcommand check" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand check" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand check" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand check" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand check" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand check" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -f -a "upload" -d 'Check and upload a waveform, and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -f -a "dump" -d 'Read the factory\'s waveform back'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -f -a "show" -d 'Decode, measure and plot a waveform, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l name -d 'Which array of the waveform file, by its name or its line' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l force -d 'Send it despite its DC imbalance, or to silicon that is in doubt'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s o -l output -d 'A .h or .py file, or under any other name the bytes alone; a gang adds each port to the name' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l temperature -d 'The temperature whose waveform to read [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l built-in -d 'Show one of epd\'s own waveforms instead, in the layout of --panel' -r -f -a "full\t''
partial\t''
grey\t''
still\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l name -d 'Which array of the waveform file, by its name or its line' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s o -l output -d 'Also draw it as SVG' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "upload" -d 'Check and upload a waveform, and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "dump" -d 'Read the factory\'s waveform back'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "show" -d 'Decode, measure and plot a waveform, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand convert" -s o -l output -d 'A .png of the frame, or the packed planes as .bin, .h or .py' -r -F
complete -c epd -n "__fish_epd_using_subcommand convert" -l refresh -d 'The refresh that it is for; grey gives four levels' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l fit -d 'How the picture is sized to the glass' -r -f -a "contain\t''
cover\t''
stretch\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l rotate -d 'Degrees clockwise; auto turns it anticlockwise if that fills more of the glass' -r -f -a "auto\t''
0\t''
90\t''
180\t''
270\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l flip -d 'Mirror it; left to right unless you say' -r -f -a "none\t''
horizontal\t''
vertical\t''
both\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l background -d 'What lies around and behind it: white, black, red or #rrggbb' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l dither -d 'How shades become dots' -r -f -a "best\t''
floyd-steinberg\t''
atkinson\t''
ordered\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l brightness -d 'Above 1 lightens the mid-tones' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l contrast -d 'Above 1 adds contrast' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l sharpen -d 'Sharpen it; by 1 unless you say' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l red -d 'How readily red is used; 0 for none' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l preview -d 'Paint the PNG in the colours of the real inks'
complete -c epd -n "__fish_epd_using_subcommand convert" -l invert -d 'Swap light and dark'
complete -c epd -n "__fish_epd_using_subcommand convert" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand convert" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand convert" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand convert" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand panels" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand panels" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand panels" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand panels" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand panels" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand panels" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand devices" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand devices" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand devices" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand devices" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand devices" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand devices" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand completions" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand completions" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand completions" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand completions" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand completions" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand completions" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -f -a "1in54-bw\t''
1in54-bw-depg0150bn\t''
1in54-bw-ssd1681\t''
1in54-rbw\t''
1in54-rbw-ssd1680\t''
1in54-rbw-ssd1681\t''
2in1-bw-ssd1675\t''
2in1-rbw\t''
2in13-bw-depg0213bn\t''
2in13-bw-ssd1675\t''
2in13-bw-ssd1675b\t''
2in13-bw-ssd1680\t''
2in13-rbw\t''
2in13-rbw-ssd1680\t''
2in15-rbw-ssd1680\t''
2in66-bw-ssd1680\t''
2in66-rbw-ssd1680\t''
2in7-bw-ssd1680\t''
2in7-rbw-ssd1680\t''
2in9-bw-ssd1608\t''
2in9-bw-ssd1680\t''
2in9-rbw-ssd1680\t''
4in2-bw\t''
4in2-bw-ssd1619\t''
4in2-bw-ssd1683\t''
4in2-rbw-ssd1619\t''
4in2-rbw-ssd1683\t''"
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s d -l device -d 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l pins -d 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l clock -d 'The SPI clock, such as 1MHz [default: the most that the controller allows]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "draw" -d 'Put a picture on the glass'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "clear" -d 'Leave the glass white, as for storage'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "pattern" -d 'Draw a card that shows mirroring, an offset, swapped inks or a dead edge'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "init" -d 'Reset and configure the controller, and forget a remembered VCOM and waveform'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "read-status" -d 'Test the supply and the high voltages, and read the status'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "read-otp" -d 'Read what the factory wrote, and find out which controller this is'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "read-temperature" -d 'Read the controller\'s temperature sensor'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "set-vcom" -d 'Write VCOM, and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "sense-vcom" -d 'Run the controller\'s own VCOM measurement'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "raw" -d 'Send commands, waits and reads as they are written'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "check" -d 'Test a panel: go or no-go'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "lut" -d 'Upload, read back or examine a waveform'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "convert" -d 'Turn a picture into a PNG, or into planes for firmware, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "panels" -d 'List or search the panels, or show one in full'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "devices" -d 'List the FT232H bridges, without disturbing any'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "completions" -d 'Print completions for a shell, or the man page'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "udev-rule" -d 'Print the udev rule that lets you use an FT232H on Linux'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from lut" -f -a "upload" -d 'Check and upload a waveform, and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from lut" -f -a "dump" -d 'Read the factory\'s waveform back'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from lut" -f -a "show" -d 'Decode, measure and plot a waveform, with no hardware'
