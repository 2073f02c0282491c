# Print an optspec for argparse to handle cmd's options that are independent of any subcommand.
function __fish_epd_global_optspecs
    string join \n p/panel= d/device= station= orientation= pins= board= bus= clock= timeout= wait= sensor= trace json q/quiet h/help V/version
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

complete -c epd -n "__fish_epd_needs_command" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_needs_command" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_needs_command" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_needs_command" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_needs_command" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_needs_command" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_needs_command" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_needs_command" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_needs_command" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_needs_command" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_needs_command" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_needs_command" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_needs_command" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_needs_command" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_needs_command" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_needs_command" -s V -l version -d 'Print version'
complete -c epd -n "__fish_epd_needs_command" -f -a "draw" -d 'Draw a picture on the panel'
complete -c epd -n "__fish_epd_needs_command" -f -a "label" -d 'Draw text, a QR code or a barcode'
complete -c epd -n "__fish_epd_needs_command" -f -a "clear" -d 'Leave the panel white, as it should be stored'
complete -c epd -n "__fish_epd_needs_command" -f -a "pattern" -d 'Draw a test card that shows mirroring, an offset, swapped inks or a dead edge'
complete -c epd -n "__fish_epd_needs_command" -f -a "init" -d 'Reset the panel\'s controller, and forget what `set-vcom` and `lut upload` set'
complete -c epd -n "__fish_epd_needs_command" -f -a "read-status" -d 'Test the supply and the high voltages, and read the status'
complete -c epd -n "__fish_epd_needs_command" -f -a "read-otp" -d 'Read what the factory stored in the panel\'s one-time programmable memory (OTP)'
complete -c epd -n "__fish_epd_needs_command" -f -a "otp-read" -d 'Read what the factory stored in the panel\'s one-time programmable memory (OTP)'
complete -c epd -n "__fish_epd_needs_command" -f -a "read-temperature" -d 'Read the temperature sensor'
complete -c epd -n "__fish_epd_needs_command" -f -a "set-vcom" -d 'Set the pixels\' common voltage (VCOM), and remember it until `init`'
complete -c epd -n "__fish_epd_needs_command" -f -a "sense-vcom" -d 'Let the controller measure the VCOM that suits its panel'
complete -c epd -n "__fish_epd_needs_command" -f -a "raw" -d 'Send commands, waits and reads as they are written'
complete -c epd -n "__fish_epd_needs_command" -f -a "burn" -d 'Write a VCOM or a user ID into the OTP, which cannot be undone'
complete -c epd -n "__fish_epd_needs_command" -f -a "identify" -d 'Find out which panel this is, without changing its picture'
complete -c epd -n "__fish_epd_needs_command" -f -a "config" -d 'Show each setting and where it comes from, or save some'
complete -c epd -n "__fish_epd_needs_command" -f -a "check" -d 'Test a panel and its wiring; the exit code is 7 if it fails'
complete -c epd -n "__fish_epd_needs_command" -f -a "lut" -d 'Upload, read back or examine a waveform, the look-up table (LUT) of voltages that drives a refresh'
complete -c epd -n "__fish_epd_needs_command" -f -a "import" -d 'Turn a vendor\'s driver, an init table or a capture into a panel file, a script, a picture or a waveform'
complete -c epd -n "__fish_epd_needs_command" -f -a "export" -d 'Write a firmware driver that sends what `draw` sends, in C, Python or Rust'
complete -c epd -n "__fish_epd_needs_command" -f -a "convert" -d 'Turn a picture into a PNG, or into planes for firmware, with no hardware'
complete -c epd -n "__fish_epd_needs_command" -f -a "panels" -d 'List or search the panels, or show one in full'
complete -c epd -n "__fish_epd_needs_command" -f -a "devices" -d 'List the bridges, their channels and the SPI nodes, without disturbing any'
complete -c epd -n "__fish_epd_needs_command" -f -a "completions" -d 'Print completions for a shell, or the man page'
complete -c epd -n "__fish_epd_needs_command" -f -a "udev-rule" -d 'Print the udev rule that lets you use an FTDI bridge on Linux'
complete -c epd -n "__fish_epd_needs_command" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand draw" -l fit -d 'How the picture is sized to the glass' -r -f -a "contain\t''
cover\t''
stretch\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l anchor -d 'Which part of the picture --fit cover keeps' -r -f -a "center\t''
top\t''
bottom\t''
left\t''
right\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l rotate -d 'Degrees clockwise; auto follows --orientation, or else turns it anticlockwise if that fills more of the glass' -r -f -a "auto\t''
0\t''
90\t''
180\t''
270\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l flip -d 'Mirror it; left to right unless you say' -r -f -a "none\t''
horizontal\t''
vertical\t''
both\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l background -d 'What lies around and behind it: an ink such as white or black, #rrggbb, or blur for a blurred copy of it' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l dither -d 'How shades become dots' -r -f -a "best\t''
floyd-steinberg\t''
atkinson\t''
ordered\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l brightness -d 'Above 1 lightens the mid-tones' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l contrast -d 'Above 1 adds contrast' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l sharpen -d 'Sharpen it; by 1 unless you say' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l saturation -l red -d 'How readily red and other colours are used; 0 for none' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l frame-size -d 'The width and height of a frame whose file does not give them' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l border -d 'The rim around the picture: white, black or another of its inks' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l refresh -d 'The kind of refresh; auto is the quickest that the panel has [default: full, or the one that a .toml waveform names]' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l lut -d 'A waveform for this run' -r -F
complete -c epd -n "__fish_epd_using_subcommand draw" -l name -d 'Which array of a file with several, by its name or line, or which devicetree node' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l full-every -d 'Make it a full refresh after this many partial or fast ones' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand draw" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand draw" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand draw" -l invert -d 'Swap light and dark'
complete -c epd -n "__fish_epd_using_subcommand draw" -l verify -d 'Read the picture back from the controller, and refresh only if it arrived intact'
complete -c epd -n "__fish_epd_using_subcommand draw" -l force -d 'Send the waveform despite its length or DC imbalance, or when the controller is in doubt'
complete -c epd -n "__fish_epd_using_subcommand draw" -l if-changed -d 'Skip the refresh if the glass has shown this frame for less than 24 hours'
complete -c epd -n "__fish_epd_using_subcommand draw" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand draw" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand draw" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand draw" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand label" -l size -d 'The size of the type under the heading [default: the largest that fits]' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l align -d 'Where the lines lie [default: center, or left if plain or beside a code]' -r -f -a "left\t''
center\t''
right\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l qr -d 'Add a QR code that holds this' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l barcode -d 'Add a barcode that holds this' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l symbology -d 'The kind of barcode' -r -f -a "code128\t''
ean13\t''
upca\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l logo -d 'Add this picture beside the text' -r -F
complete -c epd -n "__fish_epd_using_subcommand label" -l font -d 'A font\'s file, or an installed family [default: DejaVu Sans]' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l rotate -d 'Degrees clockwise; auto follows --orientation, or else reads along the longer side' -r -f -a "auto\t''
0\t''
90\t''
180\t''
270\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l flip -d 'Mirror it; left to right unless you say' -r -f -a "none\t''
horizontal\t''
vertical\t''
both\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -s o -l output -d 'Write a .png, .bin, .h or .py file, or `-` for standard output, and touch no hardware' -r -F
complete -c epd -n "__fish_epd_using_subcommand label" -l format -d 'The kind of file, whatever its name is [default: by its name, or png]' -r -f -a "png\t''
bin\t''
h\t''
py\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l border -d 'The rim around the picture: white, black or another of its inks' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l refresh -d 'The kind of refresh; auto is the quickest that the panel has [default: full, or the one that a .toml waveform names]' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l lut -d 'A waveform for this run' -r -F
complete -c epd -n "__fish_epd_using_subcommand label" -l name -d 'Which array of a file with several, by its name or line, or which devicetree node' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l full-every -d 'Make it a full refresh after this many partial or fast ones' -r
complete -c epd -n "__fish_epd_using_subcommand label" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand label" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand label" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand label" -l plain -d 'Show a program\'s output: no heading, a monospace font, and no wrapping'
complete -c epd -n "__fish_epd_using_subcommand label" -l accent -d 'Set the heading in the panel\'s red or yellow'
complete -c epd -n "__fish_epd_using_subcommand label" -l invert -d 'White on black; codes stay black on white'
complete -c epd -n "__fish_epd_using_subcommand label" -l preview -d 'Paint the PNG in the colours of the real inks; with no -o, show it in the terminal and do not draw'
complete -c epd -n "__fish_epd_using_subcommand label" -l verify -d 'Read the picture back from the controller, and refresh only if it arrived intact'
complete -c epd -n "__fish_epd_using_subcommand label" -l force -d 'Send the waveform despite its length or DC imbalance, or when the controller is in doubt'
complete -c epd -n "__fish_epd_using_subcommand label" -l if-changed -d 'Skip the refresh if the glass has shown this frame for less than 24 hours'
complete -c epd -n "__fish_epd_using_subcommand label" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand label" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand label" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand label" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand clear" -l cycles -d 'Flush ghosts out first, by showing black and then white this many times' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l border -d 'The rim around the picture: white, black or another of its inks' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand clear" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand clear" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand clear" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand clear" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand clear" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand clear" -l verify -d 'Read the picture back from the controller, and refresh only if it arrived intact'
complete -c epd -n "__fish_epd_using_subcommand clear" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand clear" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand clear" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand clear" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand pattern" -s o -l output -d 'Write the card to a file to compare the glass with, and touch no hardware' -r -F
complete -c epd -n "__fish_epd_using_subcommand pattern" -l border -d 'The rim around the picture: white, black or another of its inks' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l refresh -d 'The kind of refresh; grey adds a bar of the four levels' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand pattern" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand pattern" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand pattern" -l verify -d 'Read the picture back from the controller, and refresh only if it arrived intact'
complete -c epd -n "__fish_epd_using_subcommand pattern" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand pattern" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand pattern" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand pattern" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand init" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand init" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand init" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand init" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand init" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand init" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand init" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand init" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand init" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand init" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand read-status" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand read-status" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand read-status" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand read-status" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand read-status" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand read-status" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand read-status" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand read-status" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand read-status" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand read-status" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l crc -d 'Also have the controller sum its waveforms, which tells one lot from another'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand read-otp" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l crc -d 'Also have the controller sum its waveforms, which tells one lot from another'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand otp-read" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand read-temperature" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand set-vcom" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand sense-vcom" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand raw" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand raw" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand raw" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand raw" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand raw" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand raw" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand raw" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand raw" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand raw" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand raw" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -f -a "vcom" -d 'Burn the VCOM that the controller starts with'
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -f -a "user-id" -d 'Burn a user ID of up to 10 bytes, such as a serial number'
complete -c epd -n "__fish_epd_using_subcommand burn; and not __fish_seen_subcommand_from vcom user-id help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l for-good -d 'Really burn it. Without this, only show what would be burned'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from vcom" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l text -d 'The bytes as text' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l for-good -d 'Really burn it. Without this, only show what would be burned'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from user-id" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from help" -f -a "vcom" -d 'Burn the VCOM that the controller starts with'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from help" -f -a "user-id" -d 'Burn a user ID of up to 10 bytes, such as a serial number'
complete -c epd -n "__fish_epd_using_subcommand burn; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand identify" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand identify" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand identify" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand identify" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand identify" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand identify" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand identify" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand identify" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand identify" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand identify" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand identify" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand identify" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand identify" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand identify" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand identify" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand config" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand config" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand config" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand config" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand config" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand config" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand config" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand config" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand config" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand config" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand config" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand config" -l save -d 'Write the settings that these flags give to your own epd.toml'
complete -c epd -n "__fish_epd_using_subcommand config" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand config" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand config" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand config" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-vcom -d 'The VCOM that the OTP must hold, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-user-id -d 'The user ID that it must hold, or its first bytes' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-text -d 'The text that its whole user ID must be, such as a serial number' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-waveform -d 'The waveform version that it must hold' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l expect-crc -d 'The CRC that its waveforms must have, as `read-otp --crc` gives it' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l junit -d 'Also write a JUnit report, one suite a bridge; `-` for standard output' -r -F
complete -c epd -n "__fish_epd_using_subcommand check" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand check" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand check" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand check" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand check" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand check" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand check" -l refresh -d 'Also draw the test card, and fail a refresh that is far shorter or longer than the panel\'s'
complete -c epd -n "__fish_epd_using_subcommand check" -l strict -d 'Fail if a test has to be skipped'
complete -c epd -n "__fish_epd_using_subcommand check" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand check" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand check" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand check" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -f -a "upload" -d 'Check and upload a waveform, and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -f -a "dump" -d 'Read the factory\'s waveform back'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -f -a "show" -d 'Decode, measure and plot a waveform, or compare two, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -f -a "convert" -d 'Convert a waveform between text, bytes, source code and devicetree, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand lut; and not __fish_seen_subcommand_from upload dump show convert help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l name -d 'Which array of a file with several, by its name or line, or which devicetree node' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l refresh -d 'The refresh that it is for; one is remembered for each kind [default: the one that it names or looks made for]' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l force -d 'Send it despite its length or DC imbalance, or when the controller is in doubt'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from upload" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s o -l output -d 'A .toml, .h, .py, .rs or .dtsi file, `-`, or under any other name the bytes alone; a gang adds each port to the name' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l temperature -d 'The temperature whose waveform to read [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l all -d 'Read every waveform from -40 to 120 °C, into the folder that --output names'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from dump" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l built-in -d 'Show one of epd\'s own waveforms instead, in the layout of --panel' -r -f -a "full\t''
partial\t''
grey\t''
still\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l name -d 'Which array of a file with several, by its name or line, or which devicetree node' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s o -l output -d 'Also plot it, as a .png or else as SVG; `-` for standard output' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from show" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l built-in -d 'Convert one of epd\'s own waveforms instead' -r -f -a "full\t''
partial\t''
grey\t''
still\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -s o -l output -d 'A .toml, .bin, .h, .py, .rs or .dtsi file; `-` prints the text form' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l refresh -d 'The refresh that it is for [default: the one that it names or looks made for]' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l name -d 'Which array of a file with several, by its name or line, or which devicetree node' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from convert" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "upload" -d 'Check and upload a waveform, and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "dump" -d 'Read the factory\'s waveform back'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "show" -d 'Decode, measure and plot a waveform, or compare two, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "convert" -d 'Convert a waveform between text, bytes, source code and devicetree, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand lut; and __fish_seen_subcommand_from help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand import" -l name -d 'Which table or function of the file, by its name or line' -r
complete -c epd -n "__fish_epd_using_subcommand import" -l channels -d 'A capture\'s channels by number or name, as in clk=1,data=0,dc=4,cs=3,reset=5 [default: by their names]' -r
complete -c epd -n "__fish_epd_using_subcommand import" -s o -l output -d 'A script (.txt or `-`), a panel file (.json), the picture (.png) or the waveform (.bin or .toml) [default: list the commands]' -r -F
complete -c epd -n "__fish_epd_using_subcommand import" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand import" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand import" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand import" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand import" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand import" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand import" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand import" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand import" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand import" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand import" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand import" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand import" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand import" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand import" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand export" -s o -l output -d 'C99 (.c or .h), Python and MicroPython (.py), Rust on embedded-hal (.rs), or a script for `epd raw` (.txt or `-`)' -r -F
complete -c epd -n "__fish_epd_using_subcommand export" -l border -d 'The rim around the picture: white, black or another of its inks' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l temperature -d 'The temperature that picks the waveform [default: the sensor\'s, or 25]' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l vcom -d 'VCOM for this run, in volts or as a code' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l refresh -d 'The kind of refresh; auto is the quickest that the panel has [default: full, or the one that a .toml waveform names]' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand export" -l lut -d 'A waveform for this run' -r -F
complete -c epd -n "__fish_epd_using_subcommand export" -l name -d 'Which array of a file with several, by its name or line, or which devicetree node' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l rows -d 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]' -r -f -a "colours\t''
transitions\t''"
complete -c epd -n "__fish_epd_using_subcommand export" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand export" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand export" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand export" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand export" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand export" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand export" -l force -d 'Send the waveform despite its length or DC imbalance, or when the controller is in doubt'
complete -c epd -n "__fish_epd_using_subcommand export" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand export" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand export" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand export" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand convert" -s o -l output -d 'A .png of the frame, or the packed planes as .bin, .h or .py; `-` for standard output [default: show it in the terminal]' -r -F
complete -c epd -n "__fish_epd_using_subcommand convert" -l format -d 'The kind of file, whatever its name is [default: by its name, or png]' -r -f -a "png\t''
bin\t''
h\t''
py\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l refresh -d 'The refresh that it is for; grey gives four levels' -r -f -a "full\t''
fast\t''
partial\t''
grey\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l name -d 'Which picture of a file with several arrays, by its name or line' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l fit -d 'How the picture is sized to the glass' -r -f -a "contain\t''
cover\t''
stretch\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l anchor -d 'Which part of the picture --fit cover keeps' -r -f -a "center\t''
top\t''
bottom\t''
left\t''
right\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l rotate -d 'Degrees clockwise; auto follows --orientation, or else turns it anticlockwise if that fills more of the glass' -r -f -a "auto\t''
0\t''
90\t''
180\t''
270\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l flip -d 'Mirror it; left to right unless you say' -r -f -a "none\t''
horizontal\t''
vertical\t''
both\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l background -d 'What lies around and behind it: an ink such as white or black, #rrggbb, or blur for a blurred copy of it' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l dither -d 'How shades become dots' -r -f -a "best\t''
floyd-steinberg\t''
atkinson\t''
ordered\t''
none\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l brightness -d 'Above 1 lightens the mid-tones' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l contrast -d 'Above 1 adds contrast' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l sharpen -d 'Sharpen it; by 1 unless you say' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l saturation -l red -d 'How readily red and other colours are used; 0 for none' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l frame-size -d 'The width and height of a frame whose file does not give them' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand convert" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand convert" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand convert" -l preview -d 'Paint the PNG in the colours of the real inks; with no -o, show it in the terminal'
complete -c epd -n "__fish_epd_using_subcommand convert" -l invert -d 'Swap light and dark'
complete -c epd -n "__fish_epd_using_subcommand convert" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand convert" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand convert" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand convert" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand panels" -l size -d 'Only those of this size, either way round, such as 800x480' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l inks -d 'Only those with these inks: bw, rbw, ybw, rybw, a number, or an ink such as yellow' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l family -d 'Only those with a controller of this family' -r -f -a "Solomon\t''
UltraChip\t''"
complete -c epd -n "__fish_epd_using_subcommand panels" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand panels" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand panels" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand panels" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand panels" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand panels" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand panels" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand panels" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand panels" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand panels" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand devices" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand devices" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand devices" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand devices" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand devices" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand devices" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand devices" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand devices" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand devices" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand devices" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand completions" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand completions" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand completions" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand completions" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand completions" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand completions" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand completions" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand completions" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand completions" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand completions" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s p -l panel -d 'A name from `epd panels`, or a panel file [env: EPD_PANEL]' -r -F
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s d -l device -d 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l station -d 'A station of epd.toml, a list of them, or `all`' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l orientation -d 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]' -r -f -a "landscape\t''
portrait\t''
landscape-flipped\t''
portrait-flipped\t''"
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l pins -d 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l board -d 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]' -r -f -a "waveshare\t''
inky\t''
auto\t''"
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l bus -d 'The kind of SPI [default: 4-wire] [env: EPD_BUS]' -r -f -a "4-wire\t''
3-wire\t''"
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l clock -d 'The SPI clock, such as 1MHz [default: that of the panel\'s vendor]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l timeout -d 'The longest wait for BUSY [default: to suit the panel]' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l wait -d 'Queue for up to this long for a bridge that another job holds' -r
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l sensor -d 'The thermometer; external is an I2C one on the panel\'s TSCL and TSDA [default: internal]' -r -f -a "internal\t''
external\t''"
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l trace -d 'Print each command, read and wait'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s q -l quiet -d 'Print only warnings, errors and the values asked for'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -l json -d 'Print one JSON object, also on failure'
complete -c epd -n "__fish_epd_using_subcommand udev-rule" -s h -l help -d 'Print help'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "draw" -d 'Draw a picture on the panel'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "label" -d 'Draw text, a QR code or a barcode'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "clear" -d 'Leave the panel white, as it should be stored'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "pattern" -d 'Draw a test card that shows mirroring, an offset, swapped inks or a dead edge'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "init" -d 'Reset the panel\'s controller, and forget what `set-vcom` and `lut upload` set'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "read-status" -d 'Test the supply and the high voltages, and read the status'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "read-otp" -d 'Read what the factory stored in the panel\'s one-time programmable memory (OTP)'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "read-temperature" -d 'Read the temperature sensor'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "set-vcom" -d 'Set the pixels\' common voltage (VCOM), and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "sense-vcom" -d 'Let the controller measure the VCOM that suits its panel'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "raw" -d 'Send commands, waits and reads as they are written'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "burn" -d 'Write a VCOM or a user ID into the OTP, which cannot be undone'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "identify" -d 'Find out which panel this is, without changing its picture'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "config" -d 'Show each setting and where it comes from, or save some'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "check" -d 'Test a panel and its wiring; the exit code is 7 if it fails'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "lut" -d 'Upload, read back or examine a waveform, the look-up table (LUT) of voltages that drives a refresh'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "import" -d 'Turn a vendor\'s driver, an init table or a capture into a panel file, a script, a picture or a waveform'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "export" -d 'Write a firmware driver that sends what `draw` sends, in C, Python or Rust'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "convert" -d 'Turn a picture into a PNG, or into planes for firmware, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "panels" -d 'List or search the panels, or show one in full'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "devices" -d 'List the bridges, their channels and the SPI nodes, without disturbing any'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "completions" -d 'Print completions for a shell, or the man page'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "udev-rule" -d 'Print the udev rule that lets you use an FTDI bridge on Linux'
complete -c epd -n "__fish_epd_using_subcommand help; and not __fish_seen_subcommand_from draw label clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw burn identify config check lut import export convert panels devices completions udev-rule help" -f -a "help" -d 'Print this message or the help of the given subcommand(s)'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from burn" -f -a "vcom" -d 'Burn the VCOM that the controller starts with'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from burn" -f -a "user-id" -d 'Burn a user ID of up to 10 bytes, such as a serial number'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from lut" -f -a "upload" -d 'Check and upload a waveform, and remember it until `init`'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from lut" -f -a "dump" -d 'Read the factory\'s waveform back'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from lut" -f -a "show" -d 'Decode, measure and plot a waveform, or compare two, with no hardware'
complete -c epd -n "__fish_epd_using_subcommand help; and __fish_seen_subcommand_from lut" -f -a "convert" -d 'Convert a waveform between text, bytes, source code and devicetree, with no hardware'
complete -c epd -s p -l panel -r -F -a '10in2-bw-ssd1677 GxEPD2_1020_GDEM102T91 GDEM102T91 10in2-rybw-ssd2677 epd10in2g 10in85-bw-jd79686 epd10in85 GDEM1085T51 11in6-bw-ssd1677 GxEPD2_1160_T91 GDEH116T91 11in6-rbw-ssd1677 GxEPD2_1160c_GDEY116Z91 GDEY116Z91 11in6-rybw-ssd2677 GxEPD2_1160c_GDEY116F51 GDEY116F51 13in3-bw-ssd1677 GxEPD2_1330_GDEM133T91 GDEM133T91 13in3-bw-ssd1677-waveshare epd13in3k 13in3-rbw-ssd1677 epd13in3b GxEPD2_1330c_GDEM133Z91 GDEM133Z91 13in3-spectra6 epd13in3E 13in3-spectra6-inky inky_el133uf1 1in02-bw-uc8175 epd1in02 GxEPD2_102 GDEW0102T4 1in54-bw BLGDEP0150C1 GDEP015OC1 waveshare-1in54-v1 epd1in54 GxEPD2_154 1in54-bw-depg0150bn DEPG0150BN GxEPD2_150_BN 1in54-bw-gdew0154t8 GxEPD2_154_T8 GDEW0154T8 1in54-bw-gdey0154d67 GxEPD2_154_GDEY0154D67 GDEY0154D67 1in54-bw-jd79653 GxEPD2_154_M09 GDEW0154M09 1in54-bw-ssd1681 GDEH0154D67 weact-1in54-bw GxEPD2_154_D67 1in54-bw-ssd1681-waveshare waveshare-1in54-v2 epd1in54_V2 1in54-bw-uc8151 GxEPD2_154_M10 GDEW0154M10 1in54-rbw MDE0154A152152RBW 1in54-rbw-ssd1680 adafruit-1in54-tricolor-rw 1in54-rbw-ssd1681 waveshare-1in54b-v2 GDEH0154Z90 epd1in54b_V2 GxEPD2_154_Z90c 1in54-rybw-jd79660 epd1in54g GxEPD2_154c_GDEM0154F51H GDEM0154F51H 1in54-ybw-uc8151 epd1in54c 1in64-rybw-spectra3100 epd1in64g 2in1-bw-ssd1675 inky-phat-black 2in1-rbw MDE021A104212RBW 2in1-rbw-ssd1675-inky 2in1-ybw-ssd1675-inky 2in13-bw-depg0213bn DEPG0213BN weact-2in13-bw GxEPD2_213_BN 2in13-bw-gdem0213b74 GxEPD2_213_B74 GDEM0213B74 2in13-bw-gdew0213i5f GxEPD2_213_flex GDEW0213I5F 2in13-bw-gdew0213m21 GxEPD2_213_M21 GDEW0213M21 2in13-bw-inky1608 2in13-bw-ssd1675 waveshare-2in13-v2 GDEH0213B72 epd2in13_V2 GxEPD2_213_B72 2in13-bw-ssd1675b GDEH0213B73 GxEPD2_213_B73 2in13-bw-ssd1680 waveshare-2in13-v4 GDEY0213B74 epd2in13_V4 GxEPD2_213_GDEY0213B74 2in13-bw-ssd1680-v3 epd2in13_V3 2in13-bw-uc8151 GxEPD2_213_T5D GDEW0213T5D 2in13-bw-uc8151-waveshare epd2in13d 2in13-rbw seengreat-2in13-rbw 2in13-rbw-gdeh0213z19 GxEPD2_213_Z19c GDEH0213Z19 2in13-rbw-gdey0213z98 waveshare-2in13b-v4 GDEY0213Z98 weact-2in13-rbw epd2in13b_V4 GxEPD2_213_Z98c 2in13-rbw-inky1608 2in13-rbw-ssd1680 2in13-rbw-uc8151 epd2in13bc GxEPD2_213c GDEW0213Z16 2in13-rbw-uc8151-v3 epd2in13b_V3 2in13-rybw-jd79661 epd2in13g GxEPD2_213c_GDEY0213F51 GDEY0213F51 2in13-rybw-jd79661-inky inky_jd79661 2in13-rybw-jd79661-v2 epd2in13g_V2 2in13-ybw-inky1608 2in13-ybw-uc8151 waveshare-2in13c 2in15-rbw-ssd1680 waveshare-2in15b epd2in15b 2in15-rybw-jd79661 epd2in15g 2in36-rybw-spectra3100 epd2in36g 2in6-bw-gdew026t0 GxEPD2_260 GDEW026T0 2in6-bw-uc8151 GxEPD2_260_M01 GDEW026M01 2in66-bw-gdey0266t90 GxEPD2_266_GDEY0266T90 GDEY0266T90 2in66-bw-ssd1680 waveshare-2in66 DEPG0266BN epd2in66 GxEPD2_266_BN 2in66-rbw-ssd1680 waveshare-2in66b epd2in66b GxEPD2_266c GDEY0266Z90 2in66-rybw-jd79667 epd2in66g GxEPD2_266c_GDEY0266F51H GDEY0266F51H 2in7-bw-il91874 epd2in7 waveshare-2in7-v1 GxEPD2_270 GDEW027W3 2in7-bw-ssd1680 waveshare-2in7-v2 GDEY027T91 epd2in7_V2 GxEPD2_270_GDEY027T91 2in7-rbw-il91874 epd2in7b waveshare-2in7b-v1 GxEPD2_270c GDEW027C44 2in7-rbw-ssd1680 waveshare-2in7b-v2 epd2in7b_V2 2in9-bw-gdew029m06 GxEPD2_290_M06 GDEW029M06 2in9-bw-gdew029t5 GxEPD2_290_T5 GDEW029T5 2in9-bw-gdew029t5d GxEPD2_290_T5D GxEPD2_290_I6FD GDEW029T5D GDEW029I6FD 2in9-bw-gdey029t94 GxEPD2_290_GDEY029T94 GDEY029T94 2in9-bw-ssd1608 waveshare-2in9-v1 GDEH029A1 epd2in9 GxEPD2_290 2in9-bw-ssd1680 waveshare-2in9-v2 GDEM029T94 DEPG0290BS weact-2in9-bw epd2in9_V2 GxEPD2_290_T94 GxEPD2_290_T94_V2 GxEPD2_290_BS 2in9-bw-ssd1685 GxEPD2_290_GDEY029T71H GDEY029T71H 2in9-bw-uc8151 epd2in9d 2in9-rbw-gdeh029z13 GxEPD2_290_Z13c GDEH029Z13 2in9-rbw-gdew029z10 GxEPD2_290c GDEW029Z10 2in9-rbw-ssd1680 waveshare-2in9b-v4 epd2in9b_V4 2in9-rbw-uc8151 epd2in9bc 2in9-rbw-uc8151-v3 epd2in9b_V3 2in9-rybw-jd79661 epd2in9g 2in9-rybw-jd79667 GxEPD2_290c_GDEY029F51H GDEY029F51H 2in9-ybw-gdem029c90 GDEM029C90 GxEPD2_290_C90c 2in9-rbw-gdem029c90 2in9-ybw-uc8151 waveshare-2in9c 3in0-rybw-spectra3100 epd3in0g GxEPD2_300c 3in1-bw-uc8253 GxEPD2_310_GDEQ031T10 GDEQ031T10 3in5-rybw-jd79667 epd3in5g GxEPD2_350c_GDEM035F51 GDEM035F51 3in52-bw-uc8253 epd3in52 3in52-rbw-uc8253 epd3in52b 3in6-spectra6 epd3in6e 3in7-bw-ssd1677 epd3in7 GxEPD2_370_TC1 ED037TC1 3in7-bw-uc8171 GxEPD2_371 GDEW0371W7 3in7-bw-uc8253 GxEPD2_370_GDEY037T03 GDEY037T03 3in7-rybw-jd79667 epd3in7g 3in97-bw-ssd1677 epd3in97 GxEPD2_397_GDEM0397T81 GDEM0397T81 3in97-rybw-ssd2677 epd3in97g GxEPD2_397c_GDEM0397F81 GDEM0397F81 4in0-spectra6 epd4in0e 4in0-spectra6-inky inky_e640 E640 4in01-acep-uc8159 epd4in01f 4in01-acep-uc8159-inky 4in2-bw DEPG0420BNS830F20 DEPG0420BN 4in2-bw-gdew042m01 GxEPD2_420_M01 GDEW042M01 4in2-bw-gdew042t2 GxEPD2_420 GDEW042T2 4in2-bw-gye042a87 GxEPD2_420_GYE042A87 GYE042A87 4in2-bw-ssd1619 adafruit-4in2-mono ER-EPD042A1-1B 4in2-bw-ssd1619-inky 4in2-bw-ssd1683 waveshare-4in2-v2 GDEY042T81 weact-4in2-bw epd4in2_V2 GxEPD2_420_GDEY042T81 4in2-bw-ssd1683-inky inky-what-black-ssd1683 4in2-bw-uc8176 epd4in2 4in2-bw-uc8276 GxEPD2_420_SE0420NQ04 SE0420NQ04 4in2-rbw-ssd1619 adafruit-4in2-tricolor 4in2-rbw-ssd1619-inky 4in2-rbw-ssd1683 GDEY042Z98 GxEPD2_420c_GDEY042Z98 4in2-rbw-ssd1683-inky inky-what-red-ssd1683 4in2-rbw-ssd1683-waveshare waveshare-4in2b-v2 epd4in2b_V2 epd4in2b_V2_old 4in2-rbw-uc8176 epd4in2bc GxEPD2_420c GDEW042Z15 4in2-rbw-uc8276 GxEPD2_420c_Z21 GDEQ042Z21 4in2-rybw-hx8717 GxEPD2_420c_GDEY0420F51 GDEY0420F51 4in2-rybw-jd79668 epd4in2g 4in2-rybw-jd79668-inky inky_jd79668 4in2-ybw-ssd1619-inky 4in2-ybw-ssd1683 4in2-ybw-uc8176 waveshare-4in2c 4in26-bw-ssd1677 epd4in26 GxEPD2_426_GDEQ0426T82 GDEQ0426T82 4in37-rybw-spectra3100 epd4in37g GxEPD2_437c 5in0-bw-ssd1677 epd5in0 5in65-acep-uc8159 epd5in65f GxEPD2_565c GxEPD2_565c_GDEP0565D90 GDEP0565D90 5in65-acep-uc8159-inky 5in79-bw-ssd1683 epd5in79 GxEPD2_579_GDEY0579T93 GDEY0579T93 5in79-rbw-ssd1683 epd5in79b GxEPD2_579c_GDEY0579Z93 GDEY0579Z93 5in79-rybw-hx8717 epd5in79g GxEPD2_579c_GDEY0579F51 GDEY0579F51 5in83-bw-gdew0583t7 GxEPD2_583 GDEW0583T7 5in83-bw-gdew0583t8 GxEPD2_583_T8 GDEW0583T8 5in83-bw-uc8159 epd5in83 5in83-bw-uc8179 epd5in83_V2 5in83-rbw-gdeq0583z31 GxEPD2_583c_GDEQ0583Z31 GDEQ0583Z31 5in83-rbw-gdew0583z21 GxEPD2_583c GDEW0583Z21 5in83-rbw-uc8159 epd5in83bc 5in83-rbw-uc8179 epd5in83b_V2 GxEPD2_583c_Z83 GDEW0583Z83 5in83-rybw-jd79665 epd5in83g 5in83-ybw-uc8159 waveshare-5in83c 7in3-acep epd7in3f GxEPD2_730c_ACeP_730 7in3-acep-ac073tc1a-inky inky_ac073tc1a 7in3-acep-gdey073d46 GxEPD2_730c_GDEY073D46 GDEY073D46 AC073TC1A 7in3-rybw-spectra3100 epd7in3g 7in3-spectra6 epd7in3e 7in3-spectra6-gdep073e01 GxEPD2_730c_GDEP073E01 GDEP073E01 7in3-spectra6-inky inky_e673 E673 7in5-bw-gdew075t7 epd7in5_V2_old GxEPD2_750_T7 GDEW075T7 7in5-bw-gdey075t7 GxEPD2_750_GDEY075T7 GDEY075T7 7in5-bw-ssd1677 epd7in5_HD 7in5-bw-uc8159 epd7in5 GxEPD2_750 GDEW075T8 7in5-bw-uc8179 epd7in5_V2 7in5-rbw-gdew075z08 epd7in5b_V2_old GxEPD2_750c_Z08 GxEPD2_750c_GDEW075Z08 GDEW075Z08 7in5-rbw-gdey075z08 GxEPD2_750c_GDEY075Z08 GDEY075Z08 7in5-rbw-ssd1677 epd7in5b_HD GxEPD2_750c_Z90 GDEH075Z90 7in5-rbw-uc8159 epd7in5bc GxEPD2_750c GDEW075Z09 7in5-rbw-uc8179 epd7in5b_V2 7in5-rybw-gdem075f52 GxEPD2_750c_GDEM075F52 GDEM075F52 7in5-rybw-jd79665 epd7in5h 7in5-ybw-uc8159 waveshare-7in5c'
complete -c epd -s d -l device -x -a "(epd devices 2>/dev/null | grep usable | cut -d ' ' -f 1; echo sim; echo all)"
