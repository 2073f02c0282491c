
using namespace System.Management.Automation
using namespace System.Management.Automation.Language

Register-ArgumentCompleter -Native -CommandName 'epd' -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)

    $commandElements = $commandAst.CommandElements
    $command = @(
        'epd'
        for ($i = 1; $i -lt $commandElements.Count; $i++) {
            $element = $commandElements[$i]
            if ($element -isnot [StringConstantExpressionAst] -or
                $element.StringConstantType -ne [StringConstantType]::BareWord -or
                $element.Value.StartsWith('-') -or
                $element.Value -eq $wordToComplete) {
                break
        }
        $element.Value
    }) -join ';'

    $completions = @(switch ($command) {
        'epd' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('draw', 'draw', [CompletionResultType]::ParameterValue, 'Draw a picture on the panel')
            [CompletionResult]::new('label', 'label', [CompletionResultType]::ParameterValue, 'Draw text, a QR code or a barcode')
            [CompletionResult]::new('clear', 'clear', [CompletionResultType]::ParameterValue, 'Leave the panel white, as it should be stored')
            [CompletionResult]::new('pattern', 'pattern', [CompletionResultType]::ParameterValue, 'Draw a test card that shows mirroring, an offset, swapped inks or a dead edge')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Reset the panel''s controller, and forget what `set-vcom` and `lut upload` set')
            [CompletionResult]::new('read-status', 'read-status', [CompletionResultType]::ParameterValue, 'Test the supply and the high voltages, and read the status')
            [CompletionResult]::new('read-otp', 'read-otp', [CompletionResultType]::ParameterValue, 'Read what the factory stored in the panel''s one-time programmable memory (OTP)')
            [CompletionResult]::new('otp-read', 'otp-read', [CompletionResultType]::ParameterValue, 'Read what the factory stored in the panel''s one-time programmable memory (OTP)')
            [CompletionResult]::new('read-temperature', 'read-temperature', [CompletionResultType]::ParameterValue, 'Read the temperature sensor')
            [CompletionResult]::new('set-vcom', 'set-vcom', [CompletionResultType]::ParameterValue, 'Set the pixels'' common voltage (VCOM), and remember it until `init`')
            [CompletionResult]::new('sense-vcom', 'sense-vcom', [CompletionResultType]::ParameterValue, 'Let the controller measure the VCOM that suits its panel')
            [CompletionResult]::new('raw', 'raw', [CompletionResultType]::ParameterValue, 'Send commands, waits and reads as they are written')
            [CompletionResult]::new('burn', 'burn', [CompletionResultType]::ParameterValue, 'Write a VCOM or a user ID into the OTP, which cannot be undone')
            [CompletionResult]::new('identify', 'identify', [CompletionResultType]::ParameterValue, 'Find out which panel this is, without changing its picture')
            [CompletionResult]::new('config', 'config', [CompletionResultType]::ParameterValue, 'Show each setting and where it comes from, or save some')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Test a panel and its wiring; the exit code is 7 if it fails')
            [CompletionResult]::new('lut', 'lut', [CompletionResultType]::ParameterValue, 'Upload, read back or examine a waveform, the look-up table (LUT) of voltages that drives a refresh')
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Turn a vendor''s driver, an init table or a capture into a panel file, a script, a picture or a waveform')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a firmware driver that sends what `draw` sends, in C, Python or Rust')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Turn a picture into a PNG, or into planes for firmware, with no hardware')
            [CompletionResult]::new('panels', 'panels', [CompletionResultType]::ParameterValue, 'List or search the panels, or show one in full')
            [CompletionResult]::new('devices', 'devices', [CompletionResultType]::ParameterValue, 'List the bridges, their channels and the SPI nodes, without disturbing any')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print completions for a shell, or the man page')
            [CompletionResult]::new('udev-rule', 'udev-rule', [CompletionResultType]::ParameterValue, 'Print the udev rule that lets you use an FTDI bridge on Linux')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;draw' {
            [CompletionResult]::new('--fit', '--fit', [CompletionResultType]::ParameterName, 'How the picture is sized to the glass')
            [CompletionResult]::new('--anchor', '--anchor', [CompletionResultType]::ParameterName, 'Which part of the picture --fit cover keeps')
            [CompletionResult]::new('--rotate', '--rotate', [CompletionResultType]::ParameterName, 'Degrees clockwise; auto follows --orientation, or else turns it anticlockwise if that fills more of the glass')
            [CompletionResult]::new('--flip', '--flip', [CompletionResultType]::ParameterName, 'Mirror it; left to right unless you say')
            [CompletionResult]::new('--background', '--background', [CompletionResultType]::ParameterName, 'What lies around and behind it: an ink such as white or black, #rrggbb, or blur for a blurred copy of it')
            [CompletionResult]::new('--dither', '--dither', [CompletionResultType]::ParameterName, 'How shades become dots')
            [CompletionResult]::new('--brightness', '--brightness', [CompletionResultType]::ParameterName, 'Above 1 lightens the mid-tones')
            [CompletionResult]::new('--contrast', '--contrast', [CompletionResultType]::ParameterName, 'Above 1 adds contrast')
            [CompletionResult]::new('--sharpen', '--sharpen', [CompletionResultType]::ParameterName, 'Sharpen it; by 1 unless you say')
            [CompletionResult]::new('--saturation', '--saturation', [CompletionResultType]::ParameterName, 'How readily red and other colours are used; 0 for none')
            [CompletionResult]::new('--red', '--red', [CompletionResultType]::ParameterName, 'How readily red and other colours are used; 0 for none')
            [CompletionResult]::new('--frame-size', '--frame-size', [CompletionResultType]::ParameterName, 'The width and height of a frame whose file does not give them')
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or another of its inks')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The kind of refresh; auto is the quickest that the panel has [default: full, or the one that a .toml waveform names]')
            [CompletionResult]::new('--lut', '--lut', [CompletionResultType]::ParameterName, 'A waveform for this run')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of a file with several, by its name or line, or which devicetree node')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('--full-every', '--full-every', [CompletionResultType]::ParameterName, 'Make it a full refresh after this many partial or fast ones')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--invert', '--invert', [CompletionResultType]::ParameterName, 'Swap light and dark')
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'Read the picture back from the controller, and refresh only if it arrived intact')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Send the waveform despite its length or DC imbalance, or when the controller is in doubt')
            [CompletionResult]::new('--if-changed', '--if-changed', [CompletionResultType]::ParameterName, 'Skip the refresh if the glass has shown this frame for less than 24 hours')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;label' {
            [CompletionResult]::new('--size', '--size', [CompletionResultType]::ParameterName, 'The size of the type under the heading [default: the largest that fits]')
            [CompletionResult]::new('--align', '--align', [CompletionResultType]::ParameterName, 'Where the lines lie [default: center, or left if plain or beside a code]')
            [CompletionResult]::new('--qr', '--qr', [CompletionResultType]::ParameterName, 'Add a QR code that holds this')
            [CompletionResult]::new('--barcode', '--barcode', [CompletionResultType]::ParameterName, 'Add a barcode that holds this')
            [CompletionResult]::new('--symbology', '--symbology', [CompletionResultType]::ParameterName, 'The kind of barcode')
            [CompletionResult]::new('--logo', '--logo', [CompletionResultType]::ParameterName, 'Add this picture beside the text')
            [CompletionResult]::new('--font', '--font', [CompletionResultType]::ParameterName, 'A font''s file, or an installed family [default: DejaVu Sans]')
            [CompletionResult]::new('--rotate', '--rotate', [CompletionResultType]::ParameterName, 'Degrees clockwise; auto follows --orientation, or else reads along the longer side')
            [CompletionResult]::new('--flip', '--flip', [CompletionResultType]::ParameterName, 'Mirror it; left to right unless you say')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write a .png, .bin, .h or .py file, or `-` for standard output, and touch no hardware')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write a .png, .bin, .h or .py file, or `-` for standard output, and touch no hardware')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'The kind of file, whatever its name is [default: by its name, or png]')
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or another of its inks')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The kind of refresh; auto is the quickest that the panel has [default: full, or the one that a .toml waveform names]')
            [CompletionResult]::new('--lut', '--lut', [CompletionResultType]::ParameterName, 'A waveform for this run')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of a file with several, by its name or line, or which devicetree node')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('--full-every', '--full-every', [CompletionResultType]::ParameterName, 'Make it a full refresh after this many partial or fast ones')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--plain', '--plain', [CompletionResultType]::ParameterName, 'Show a program''s output: no heading, a monospace font, and no wrapping')
            [CompletionResult]::new('--accent', '--accent', [CompletionResultType]::ParameterName, 'Set the heading in the panel''s red or yellow')
            [CompletionResult]::new('--invert', '--invert', [CompletionResultType]::ParameterName, 'White on black; codes stay black on white')
            [CompletionResult]::new('--preview', '--preview', [CompletionResultType]::ParameterName, 'Paint the PNG in the colours of the real inks; with no -o, show it in the terminal and do not draw')
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'Read the picture back from the controller, and refresh only if it arrived intact')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Send the waveform despite its length or DC imbalance, or when the controller is in doubt')
            [CompletionResult]::new('--if-changed', '--if-changed', [CompletionResultType]::ParameterName, 'Skip the refresh if the glass has shown this frame for less than 24 hours')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;clear' {
            [CompletionResult]::new('--cycles', '--cycles', [CompletionResultType]::ParameterName, 'Flush ghosts out first, by showing black and then white this many times')
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or another of its inks')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'Read the picture back from the controller, and refresh only if it arrived intact')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;pattern' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Write the card to a file to compare the glass with, and touch no hardware')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Write the card to a file to compare the glass with, and touch no hardware')
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or another of its inks')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The kind of refresh; grey adds a bar of the four levels')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'Read the picture back from the controller, and refresh only if it arrived intact')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;init' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;read-status' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;read-otp' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--crc', '--crc', [CompletionResultType]::ParameterName, 'Also have the controller sum its waveforms, which tells one lot from another')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;otp-read' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--crc', '--crc', [CompletionResultType]::ParameterName, 'Also have the controller sum its waveforms, which tells one lot from another')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;read-temperature' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;set-vcom' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;sense-vcom' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;raw' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;burn' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('vcom', 'vcom', [CompletionResultType]::ParameterValue, 'Burn the VCOM that the controller starts with')
            [CompletionResult]::new('user-id', 'user-id', [CompletionResultType]::ParameterValue, 'Burn a user ID of up to 10 bytes, such as a serial number')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;burn;vcom' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--for-good', '--for-good', [CompletionResultType]::ParameterName, 'Really burn it. Without this, only show what would be burned')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;burn;user-id' {
            [CompletionResult]::new('--text', '--text', [CompletionResultType]::ParameterName, 'The bytes as text')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--for-good', '--for-good', [CompletionResultType]::ParameterName, 'Really burn it. Without this, only show what would be burned')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;burn;help' {
            [CompletionResult]::new('vcom', 'vcom', [CompletionResultType]::ParameterValue, 'Burn the VCOM that the controller starts with')
            [CompletionResult]::new('user-id', 'user-id', [CompletionResultType]::ParameterValue, 'Burn a user ID of up to 10 bytes, such as a serial number')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;burn;help;vcom' {
            break
        }
        'epd;burn;help;user-id' {
            break
        }
        'epd;burn;help;help' {
            break
        }
        'epd;identify' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;config' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--save', '--save', [CompletionResultType]::ParameterName, 'Write the settings that these flags give to your own epd.toml')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;check' {
            [CompletionResult]::new('--expect-vcom', '--expect-vcom', [CompletionResultType]::ParameterName, 'The VCOM that the OTP must hold, in volts or as a code')
            [CompletionResult]::new('--expect-user-id', '--expect-user-id', [CompletionResultType]::ParameterName, 'The user ID that it must hold, or its first bytes')
            [CompletionResult]::new('--expect-text', '--expect-text', [CompletionResultType]::ParameterName, 'The text that its whole user ID must be, such as a serial number')
            [CompletionResult]::new('--expect-waveform', '--expect-waveform', [CompletionResultType]::ParameterName, 'The waveform version that it must hold')
            [CompletionResult]::new('--expect-crc', '--expect-crc', [CompletionResultType]::ParameterName, 'The CRC that its waveforms must have, as `read-otp --crc` gives it')
            [CompletionResult]::new('--junit', '--junit', [CompletionResultType]::ParameterName, 'Also write a JUnit report, one suite a bridge; `-` for standard output')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'Also draw the test card, and fail a refresh that is far shorter or longer than the panel''s')
            [CompletionResult]::new('--strict', '--strict', [CompletionResultType]::ParameterName, 'Fail if a test has to be skipped')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;lut' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('upload', 'upload', [CompletionResultType]::ParameterValue, 'Check and upload a waveform, and remember it until `init`')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Read the factory''s waveform back')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Decode, measure and plot a waveform, or compare two, with no hardware')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Convert a waveform between text, bytes, source code and devicetree, with no hardware')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;lut;upload' {
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of a file with several, by its name or line, or which devicetree node')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The refresh that it is for; one is remembered for each kind [default: the one that it names or looks made for]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Send it despite its length or DC imbalance, or when the controller is in doubt')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;lut;dump' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A .toml, .h, .py, .rs or .dtsi file, `-`, or under any other name the bytes alone; a gang adds each port to the name')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A .toml, .h, .py, .rs or .dtsi file, `-`, or under any other name the bytes alone; a gang adds each port to the name')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature whose waveform to read [default: the sensor''s, or 25]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--all', '--all', [CompletionResultType]::ParameterName, 'Read every waveform from -40 to 120 °C, into the folder that --output names')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;lut;show' {
            [CompletionResult]::new('--built-in', '--built-in', [CompletionResultType]::ParameterName, 'Show one of epd''s own waveforms instead, in the layout of --panel')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of a file with several, by its name or line, or which devicetree node')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Also plot it, as a .png or else as SVG; `-` for standard output')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Also plot it, as a .png or else as SVG; `-` for standard output')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;lut;convert' {
            [CompletionResult]::new('--built-in', '--built-in', [CompletionResultType]::ParameterName, 'Convert one of epd''s own waveforms instead')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A .toml, .bin, .h, .py, .rs or .dtsi file; `-` prints the text form')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A .toml, .bin, .h, .py, .rs or .dtsi file; `-` prints the text form')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The refresh that it is for [default: the one that it names or looks made for]')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of a file with several, by its name or line, or which devicetree node')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;lut;help' {
            [CompletionResult]::new('upload', 'upload', [CompletionResultType]::ParameterValue, 'Check and upload a waveform, and remember it until `init`')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Read the factory''s waveform back')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Decode, measure and plot a waveform, or compare two, with no hardware')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Convert a waveform between text, bytes, source code and devicetree, with no hardware')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;lut;help;upload' {
            break
        }
        'epd;lut;help;dump' {
            break
        }
        'epd;lut;help;show' {
            break
        }
        'epd;lut;help;convert' {
            break
        }
        'epd;lut;help;help' {
            break
        }
        'epd;import' {
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which table or function of the file, by its name or line')
            [CompletionResult]::new('--channels', '--channels', [CompletionResultType]::ParameterName, 'A capture''s channels by number or name, as in clk=1,data=0,dc=4,cs=3,reset=5 [default: by their names]')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A script (.txt or `-`), a panel file (.json), the picture (.png) or the waveform (.bin or .toml) [default: list the commands]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A script (.txt or `-`), a panel file (.json), the picture (.png) or the waveform (.bin or .toml) [default: list the commands]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;export' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'C99 (.c or .h), Python and MicroPython (.py), Rust on embedded-hal (.rs), or a script for `epd raw` (.txt or `-`)')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'C99 (.c or .h), Python and MicroPython (.py), Rust on embedded-hal (.rs), or a script for `epd raw` (.txt or `-`)')
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or another of its inks')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The kind of refresh; auto is the quickest that the panel has [default: full, or the one that a .toml waveform names]')
            [CompletionResult]::new('--lut', '--lut', [CompletionResultType]::ParameterName, 'A waveform for this run')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of a file with several, by its name or line, or which devicetree node')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Send the waveform despite its length or DC imbalance, or when the controller is in doubt')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;convert' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A .png of the frame, or the packed planes as .bin, .h or .py; `-` for standard output [default: show it in the terminal]')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A .png of the frame, or the packed planes as .bin, .h or .py; `-` for standard output [default: show it in the terminal]')
            [CompletionResult]::new('--format', '--format', [CompletionResultType]::ParameterName, 'The kind of file, whatever its name is [default: by its name, or png]')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The refresh that it is for; grey gives four levels')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which picture of a file with several arrays, by its name or line')
            [CompletionResult]::new('--fit', '--fit', [CompletionResultType]::ParameterName, 'How the picture is sized to the glass')
            [CompletionResult]::new('--anchor', '--anchor', [CompletionResultType]::ParameterName, 'Which part of the picture --fit cover keeps')
            [CompletionResult]::new('--rotate', '--rotate', [CompletionResultType]::ParameterName, 'Degrees clockwise; auto follows --orientation, or else turns it anticlockwise if that fills more of the glass')
            [CompletionResult]::new('--flip', '--flip', [CompletionResultType]::ParameterName, 'Mirror it; left to right unless you say')
            [CompletionResult]::new('--background', '--background', [CompletionResultType]::ParameterName, 'What lies around and behind it: an ink such as white or black, #rrggbb, or blur for a blurred copy of it')
            [CompletionResult]::new('--dither', '--dither', [CompletionResultType]::ParameterName, 'How shades become dots')
            [CompletionResult]::new('--brightness', '--brightness', [CompletionResultType]::ParameterName, 'Above 1 lightens the mid-tones')
            [CompletionResult]::new('--contrast', '--contrast', [CompletionResultType]::ParameterName, 'Above 1 adds contrast')
            [CompletionResult]::new('--sharpen', '--sharpen', [CompletionResultType]::ParameterName, 'Sharpen it; by 1 unless you say')
            [CompletionResult]::new('--saturation', '--saturation', [CompletionResultType]::ParameterName, 'How readily red and other colours are used; 0 for none')
            [CompletionResult]::new('--red', '--red', [CompletionResultType]::ParameterName, 'How readily red and other colours are used; 0 for none')
            [CompletionResult]::new('--frame-size', '--frame-size', [CompletionResultType]::ParameterName, 'The width and height of a frame whose file does not give them')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--preview', '--preview', [CompletionResultType]::ParameterName, 'Paint the PNG in the colours of the real inks; with no -o, show it in the terminal')
            [CompletionResult]::new('--invert', '--invert', [CompletionResultType]::ParameterName, 'Swap light and dark')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;panels' {
            [CompletionResult]::new('--size', '--size', [CompletionResultType]::ParameterName, 'Only those of this size, either way round, such as 800x480')
            [CompletionResult]::new('--inks', '--inks', [CompletionResultType]::ParameterName, 'Only those with these inks: bw, rbw, ybw, rybw, a number, or an ink such as yellow')
            [CompletionResult]::new('--family', '--family', [CompletionResultType]::ParameterName, 'Only those with a controller of this family')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;devices' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;completions' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;udev-rule' {
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A port, serial or channel from `epd devices`, /dev/spidev0.0, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--orientation', '--orientation', [CompletionResultType]::ParameterName, 'How the glass hangs, so that pictures and labels are upright [default: each is turned to fill the glass]')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The pins of cs, dc, res, busy, pwr and cs2, as in dc=C0, dc=GPIO5, dc=gpiochip1:5 or busy=none [default on a bridge: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--board', '--board', [CompletionResultType]::ParameterName, 'The HAT on a Raspberry Pi, which gives the usual pins there [default: auto] [env: EPD_BOARD]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: that of the panel''s vendor]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--wait', '--wait', [CompletionResultType]::ParameterName, 'Queue for up to this long for a bridge that another job holds')
            [CompletionResult]::new('--sensor', '--sensor', [CompletionResultType]::ParameterName, 'The thermometer; external is an I2C one on the panel''s TSCL and TSDA [default: internal]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;help' {
            [CompletionResult]::new('draw', 'draw', [CompletionResultType]::ParameterValue, 'Draw a picture on the panel')
            [CompletionResult]::new('label', 'label', [CompletionResultType]::ParameterValue, 'Draw text, a QR code or a barcode')
            [CompletionResult]::new('clear', 'clear', [CompletionResultType]::ParameterValue, 'Leave the panel white, as it should be stored')
            [CompletionResult]::new('pattern', 'pattern', [CompletionResultType]::ParameterValue, 'Draw a test card that shows mirroring, an offset, swapped inks or a dead edge')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Reset the panel''s controller, and forget what `set-vcom` and `lut upload` set')
            [CompletionResult]::new('read-status', 'read-status', [CompletionResultType]::ParameterValue, 'Test the supply and the high voltages, and read the status')
            [CompletionResult]::new('read-otp', 'read-otp', [CompletionResultType]::ParameterValue, 'Read what the factory stored in the panel''s one-time programmable memory (OTP)')
            [CompletionResult]::new('read-temperature', 'read-temperature', [CompletionResultType]::ParameterValue, 'Read the temperature sensor')
            [CompletionResult]::new('set-vcom', 'set-vcom', [CompletionResultType]::ParameterValue, 'Set the pixels'' common voltage (VCOM), and remember it until `init`')
            [CompletionResult]::new('sense-vcom', 'sense-vcom', [CompletionResultType]::ParameterValue, 'Let the controller measure the VCOM that suits its panel')
            [CompletionResult]::new('raw', 'raw', [CompletionResultType]::ParameterValue, 'Send commands, waits and reads as they are written')
            [CompletionResult]::new('burn', 'burn', [CompletionResultType]::ParameterValue, 'Write a VCOM or a user ID into the OTP, which cannot be undone')
            [CompletionResult]::new('identify', 'identify', [CompletionResultType]::ParameterValue, 'Find out which panel this is, without changing its picture')
            [CompletionResult]::new('config', 'config', [CompletionResultType]::ParameterValue, 'Show each setting and where it comes from, or save some')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Test a panel and its wiring; the exit code is 7 if it fails')
            [CompletionResult]::new('lut', 'lut', [CompletionResultType]::ParameterValue, 'Upload, read back or examine a waveform, the look-up table (LUT) of voltages that drives a refresh')
            [CompletionResult]::new('import', 'import', [CompletionResultType]::ParameterValue, 'Turn a vendor''s driver, an init table or a capture into a panel file, a script, a picture or a waveform')
            [CompletionResult]::new('export', 'export', [CompletionResultType]::ParameterValue, 'Write a firmware driver that sends what `draw` sends, in C, Python or Rust')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Turn a picture into a PNG, or into planes for firmware, with no hardware')
            [CompletionResult]::new('panels', 'panels', [CompletionResultType]::ParameterValue, 'List or search the panels, or show one in full')
            [CompletionResult]::new('devices', 'devices', [CompletionResultType]::ParameterValue, 'List the bridges, their channels and the SPI nodes, without disturbing any')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print completions for a shell, or the man page')
            [CompletionResult]::new('udev-rule', 'udev-rule', [CompletionResultType]::ParameterValue, 'Print the udev rule that lets you use an FTDI bridge on Linux')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;help;draw' {
            break
        }
        'epd;help;label' {
            break
        }
        'epd;help;clear' {
            break
        }
        'epd;help;pattern' {
            break
        }
        'epd;help;init' {
            break
        }
        'epd;help;read-status' {
            break
        }
        'epd;help;read-otp' {
            break
        }
        'epd;help;read-temperature' {
            break
        }
        'epd;help;set-vcom' {
            break
        }
        'epd;help;sense-vcom' {
            break
        }
        'epd;help;raw' {
            break
        }
        'epd;help;burn' {
            [CompletionResult]::new('vcom', 'vcom', [CompletionResultType]::ParameterValue, 'Burn the VCOM that the controller starts with')
            [CompletionResult]::new('user-id', 'user-id', [CompletionResultType]::ParameterValue, 'Burn a user ID of up to 10 bytes, such as a serial number')
            break
        }
        'epd;help;burn;vcom' {
            break
        }
        'epd;help;burn;user-id' {
            break
        }
        'epd;help;identify' {
            break
        }
        'epd;help;config' {
            break
        }
        'epd;help;check' {
            break
        }
        'epd;help;lut' {
            [CompletionResult]::new('upload', 'upload', [CompletionResultType]::ParameterValue, 'Check and upload a waveform, and remember it until `init`')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Read the factory''s waveform back')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Decode, measure and plot a waveform, or compare two, with no hardware')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Convert a waveform between text, bytes, source code and devicetree, with no hardware')
            break
        }
        'epd;help;lut;upload' {
            break
        }
        'epd;help;lut;dump' {
            break
        }
        'epd;help;lut;show' {
            break
        }
        'epd;help;lut;convert' {
            break
        }
        'epd;help;import' {
            break
        }
        'epd;help;export' {
            break
        }
        'epd;help;convert' {
            break
        }
        'epd;help;panels' {
            break
        }
        'epd;help;devices' {
            break
        }
        'epd;help;completions' {
            break
        }
        'epd;help;udev-rule' {
            break
        }
        'epd;help;help' {
            break
        }
    })

    $previous = @($commandElements | Where-Object { $_.Extent.EndOffset -lt $cursorPosition })[-1]
    if ("$previous" -cin '--panel', '-p') {
        $completions = @('10in2-bw-ssd1677', 'GxEPD2_1020_GDEM102T91', 'GDEM102T91', '10in2-rybw-ssd2677', 'epd10in2g', '10in85-bw-jd79686', 'epd10in85', 'GDEM1085T51', '11in6-bw-ssd1677', 'GxEPD2_1160_T91', 'GDEH116T91', '11in6-rbw-ssd1677', 'GxEPD2_1160c_GDEY116Z91', 'GDEY116Z91', '11in6-rybw-ssd2677', 'GxEPD2_1160c_GDEY116F51', 'GDEY116F51', '13in3-bw-ssd1677', 'GxEPD2_1330_GDEM133T91', 'GDEM133T91', '13in3-bw-ssd1677-waveshare', 'epd13in3k', '13in3-rbw-ssd1677', 'epd13in3b', 'GxEPD2_1330c_GDEM133Z91', 'GDEM133Z91', '13in3-spectra6', 'epd13in3E', '13in3-spectra6-inky', 'inky_el133uf1', '1in02-bw-uc8175', 'epd1in02', 'GxEPD2_102', 'GDEW0102T4', '1in54-bw', 'BLGDEP0150C1', 'GDEP015OC1', 'waveshare-1in54-v1', 'epd1in54', 'GxEPD2_154', '1in54-bw-depg0150bn', 'DEPG0150BN', 'GxEPD2_150_BN', '1in54-bw-gdew0154t8', 'GxEPD2_154_T8', 'GDEW0154T8', '1in54-bw-gdey0154d67', 'GxEPD2_154_GDEY0154D67', 'GDEY0154D67', '1in54-bw-jd79653', 'GxEPD2_154_M09', 'GDEW0154M09', '1in54-bw-ssd1681', 'GDEH0154D67', 'weact-1in54-bw', 'GxEPD2_154_D67', '1in54-bw-ssd1681-waveshare', 'waveshare-1in54-v2', 'epd1in54_V2', '1in54-bw-uc8151', 'GxEPD2_154_M10', 'GDEW0154M10', '1in54-rbw', 'MDE0154A152152RBW', '1in54-rbw-ssd1680', 'adafruit-1in54-tricolor-rw', '1in54-rbw-ssd1681', 'waveshare-1in54b-v2', 'GDEH0154Z90', 'epd1in54b_V2', 'GxEPD2_154_Z90c', '1in54-rybw-jd79660', 'epd1in54g', 'GxEPD2_154c_GDEM0154F51H', 'GDEM0154F51H', '1in54-ybw-uc8151', 'epd1in54c', '1in64-rybw-spectra3100', 'epd1in64g', '2in1-bw-ssd1675', 'inky-phat-black', '2in1-rbw', 'MDE021A104212RBW', '2in1-rbw-ssd1675-inky', '2in1-ybw-ssd1675-inky', '2in13-bw-depg0213bn', 'DEPG0213BN', 'weact-2in13-bw', 'GxEPD2_213_BN', '2in13-bw-gdem0213b74', 'GxEPD2_213_B74', 'GDEM0213B74', '2in13-bw-gdew0213i5f', 'GxEPD2_213_flex', 'GDEW0213I5F', '2in13-bw-gdew0213m21', 'GxEPD2_213_M21', 'GDEW0213M21', '2in13-bw-inky1608', '2in13-bw-ssd1675', 'waveshare-2in13-v2', 'GDEH0213B72', 'epd2in13_V2', 'GxEPD2_213_B72', '2in13-bw-ssd1675b', 'GDEH0213B73', 'GxEPD2_213_B73', '2in13-bw-ssd1680', 'waveshare-2in13-v4', 'GDEY0213B74', 'epd2in13_V4', 'GxEPD2_213_GDEY0213B74', '2in13-bw-ssd1680-v3', 'epd2in13_V3', '2in13-bw-uc8151', 'GxEPD2_213_T5D', 'GDEW0213T5D', '2in13-bw-uc8151-waveshare', 'epd2in13d', '2in13-rbw', 'seengreat-2in13-rbw', '2in13-rbw-gdeh0213z19', 'GxEPD2_213_Z19c', 'GDEH0213Z19', '2in13-rbw-gdey0213z98', 'waveshare-2in13b-v4', 'GDEY0213Z98', 'weact-2in13-rbw', 'epd2in13b_V4', 'GxEPD2_213_Z98c', '2in13-rbw-inky1608', '2in13-rbw-ssd1680', '2in13-rbw-uc8151', 'epd2in13bc', 'GxEPD2_213c', 'GDEW0213Z16', '2in13-rbw-uc8151-v3', 'epd2in13b_V3', '2in13-rybw-jd79661', 'epd2in13g', 'GxEPD2_213c_GDEY0213F51', 'GDEY0213F51', '2in13-rybw-jd79661-inky', 'inky_jd79661', '2in13-rybw-jd79661-v2', 'epd2in13g_V2', '2in13-ybw-inky1608', '2in13-ybw-uc8151', 'waveshare-2in13c', '2in15-rbw-ssd1680', 'waveshare-2in15b', 'epd2in15b', '2in15-rybw-jd79661', 'epd2in15g', '2in36-rybw-spectra3100', 'epd2in36g', '2in6-bw-gdew026t0', 'GxEPD2_260', 'GDEW026T0', '2in6-bw-uc8151', 'GxEPD2_260_M01', 'GDEW026M01', '2in66-bw-gdey0266t90', 'GxEPD2_266_GDEY0266T90', 'GDEY0266T90', '2in66-bw-ssd1680', 'waveshare-2in66', 'DEPG0266BN', 'epd2in66', 'GxEPD2_266_BN', '2in66-rbw-ssd1680', 'waveshare-2in66b', 'epd2in66b', 'GxEPD2_266c', 'GDEY0266Z90', '2in66-rybw-jd79667', 'epd2in66g', 'GxEPD2_266c_GDEY0266F51H', 'GDEY0266F51H', '2in7-bw-il91874', 'epd2in7', 'waveshare-2in7-v1', 'GxEPD2_270', 'GDEW027W3', '2in7-bw-ssd1680', 'waveshare-2in7-v2', 'GDEY027T91', 'epd2in7_V2', 'GxEPD2_270_GDEY027T91', '2in7-rbw-il91874', 'epd2in7b', 'waveshare-2in7b-v1', 'GxEPD2_270c', 'GDEW027C44', '2in7-rbw-ssd1680', 'waveshare-2in7b-v2', 'epd2in7b_V2', '2in9-bw-gdew029m06', 'GxEPD2_290_M06', 'GDEW029M06', '2in9-bw-gdew029t5', 'GxEPD2_290_T5', 'GDEW029T5', '2in9-bw-gdew029t5d', 'GxEPD2_290_T5D', 'GxEPD2_290_I6FD', 'GDEW029T5D', 'GDEW029I6FD', '2in9-bw-gdey029t94', 'GxEPD2_290_GDEY029T94', 'GDEY029T94', '2in9-bw-ssd1608', 'waveshare-2in9-v1', 'GDEH029A1', 'epd2in9', 'GxEPD2_290', '2in9-bw-ssd1680', 'waveshare-2in9-v2', 'GDEM029T94', 'DEPG0290BS', 'weact-2in9-bw', 'epd2in9_V2', 'GxEPD2_290_T94', 'GxEPD2_290_T94_V2', 'GxEPD2_290_BS', '2in9-bw-ssd1685', 'GxEPD2_290_GDEY029T71H', 'GDEY029T71H', '2in9-bw-uc8151', 'epd2in9d', '2in9-rbw-gdeh029z13', 'GxEPD2_290_Z13c', 'GDEH029Z13', '2in9-rbw-gdew029z10', 'GxEPD2_290c', 'GDEW029Z10', '2in9-rbw-ssd1680', 'waveshare-2in9b-v4', 'epd2in9b_V4', '2in9-rbw-uc8151', 'epd2in9bc', '2in9-rbw-uc8151-v3', 'epd2in9b_V3', '2in9-rybw-jd79661', 'epd2in9g', '2in9-rybw-jd79667', 'GxEPD2_290c_GDEY029F51H', 'GDEY029F51H', '2in9-ybw-gdem029c90', 'GDEM029C90', 'GxEPD2_290_C90c', '2in9-rbw-gdem029c90', '2in9-ybw-uc8151', 'waveshare-2in9c', '3in0-rybw-spectra3100', 'epd3in0g', 'GxEPD2_300c', '3in1-bw-uc8253', 'GxEPD2_310_GDEQ031T10', 'GDEQ031T10', '3in5-rybw-jd79667', 'epd3in5g', 'GxEPD2_350c_GDEM035F51', 'GDEM035F51', '3in52-bw-uc8253', 'epd3in52', '3in52-rbw-uc8253', 'epd3in52b', '3in6-spectra6', 'epd3in6e', '3in7-bw-ssd1677', 'epd3in7', 'GxEPD2_370_TC1', 'ED037TC1', '3in7-bw-uc8171', 'GxEPD2_371', 'GDEW0371W7', '3in7-bw-uc8253', 'GxEPD2_370_GDEY037T03', 'GDEY037T03', '3in7-rybw-jd79667', 'epd3in7g', '3in97-bw-ssd1677', 'epd3in97', 'GxEPD2_397_GDEM0397T81', 'GDEM0397T81', '3in97-rybw-ssd2677', 'epd3in97g', 'GxEPD2_397c_GDEM0397F81', 'GDEM0397F81', '4in0-spectra6', 'epd4in0e', '4in0-spectra6-inky', 'inky_e640', 'E640', '4in01-acep-uc8159', 'epd4in01f', '4in01-acep-uc8159-inky', '4in2-bw', 'DEPG0420BNS830F20', 'DEPG0420BN', '4in2-bw-gdew042m01', 'GxEPD2_420_M01', 'GDEW042M01', '4in2-bw-gdew042t2', 'GxEPD2_420', 'GDEW042T2', '4in2-bw-gye042a87', 'GxEPD2_420_GYE042A87', 'GYE042A87', '4in2-bw-ssd1619', 'adafruit-4in2-mono', 'ER-EPD042A1-1B', '4in2-bw-ssd1619-inky', '4in2-bw-ssd1683', 'waveshare-4in2-v2', 'GDEY042T81', 'weact-4in2-bw', 'epd4in2_V2', 'GxEPD2_420_GDEY042T81', '4in2-bw-ssd1683-inky', 'inky-what-black-ssd1683', '4in2-bw-uc8176', 'epd4in2', '4in2-bw-uc8276', 'GxEPD2_420_SE0420NQ04', 'SE0420NQ04', '4in2-rbw-ssd1619', 'adafruit-4in2-tricolor', '4in2-rbw-ssd1619-inky', '4in2-rbw-ssd1683', 'GDEY042Z98', 'GxEPD2_420c_GDEY042Z98', '4in2-rbw-ssd1683-inky', 'inky-what-red-ssd1683', '4in2-rbw-ssd1683-waveshare', 'waveshare-4in2b-v2', 'epd4in2b_V2', 'epd4in2b_V2_old', '4in2-rbw-uc8176', 'epd4in2bc', 'GxEPD2_420c', 'GDEW042Z15', '4in2-rbw-uc8276', 'GxEPD2_420c_Z21', 'GDEQ042Z21', '4in2-rybw-hx8717', 'GxEPD2_420c_GDEY0420F51', 'GDEY0420F51', '4in2-rybw-jd79668', 'epd4in2g', '4in2-rybw-jd79668-inky', 'inky_jd79668', '4in2-ybw-ssd1619-inky', '4in2-ybw-ssd1683', '4in2-ybw-uc8176', 'waveshare-4in2c', '4in26-bw-ssd1677', 'epd4in26', 'GxEPD2_426_GDEQ0426T82', 'GDEQ0426T82', '4in37-rybw-spectra3100', 'epd4in37g', 'GxEPD2_437c', '5in0-bw-ssd1677', 'epd5in0', '5in65-acep-uc8159', 'epd5in65f', 'GxEPD2_565c', 'GxEPD2_565c_GDEP0565D90', 'GDEP0565D90', '5in65-acep-uc8159-inky', '5in79-bw-ssd1683', 'epd5in79', 'GxEPD2_579_GDEY0579T93', 'GDEY0579T93', '5in79-rbw-ssd1683', 'epd5in79b', 'GxEPD2_579c_GDEY0579Z93', 'GDEY0579Z93', '5in79-rybw-hx8717', 'epd5in79g', 'GxEPD2_579c_GDEY0579F51', 'GDEY0579F51', '5in83-bw-gdew0583t7', 'GxEPD2_583', 'GDEW0583T7', '5in83-bw-gdew0583t8', 'GxEPD2_583_T8', 'GDEW0583T8', '5in83-bw-uc8159', 'epd5in83', '5in83-bw-uc8179', 'epd5in83_V2', '5in83-rbw-gdeq0583z31', 'GxEPD2_583c_GDEQ0583Z31', 'GDEQ0583Z31', '5in83-rbw-gdew0583z21', 'GxEPD2_583c', 'GDEW0583Z21', '5in83-rbw-uc8159', 'epd5in83bc', '5in83-rbw-uc8179', 'epd5in83b_V2', 'GxEPD2_583c_Z83', 'GDEW0583Z83', '5in83-rybw-jd79665', 'epd5in83g', '5in83-ybw-uc8159', 'waveshare-5in83c', '7in3-acep', 'epd7in3f', 'GxEPD2_730c_ACeP_730', '7in3-acep-ac073tc1a-inky', 'inky_ac073tc1a', '7in3-acep-gdey073d46', 'GxEPD2_730c_GDEY073D46', 'GDEY073D46', 'AC073TC1A', '7in3-rybw-spectra3100', 'epd7in3g', '7in3-spectra6', 'epd7in3e', '7in3-spectra6-gdep073e01', 'GxEPD2_730c_GDEP073E01', 'GDEP073E01', '7in3-spectra6-inky', 'inky_e673', 'E673', '7in5-bw-gdew075t7', 'epd7in5_V2_old', 'GxEPD2_750_T7', 'GDEW075T7', '7in5-bw-gdey075t7', 'GxEPD2_750_GDEY075T7', 'GDEY075T7', '7in5-bw-ssd1677', 'epd7in5_HD', '7in5-bw-uc8159', 'epd7in5', 'GxEPD2_750', 'GDEW075T8', '7in5-bw-uc8179', 'epd7in5_V2', '7in5-rbw-gdew075z08', 'epd7in5b_V2_old', 'GxEPD2_750c_Z08', 'GxEPD2_750c_GDEW075Z08', 'GDEW075Z08', '7in5-rbw-gdey075z08', 'GxEPD2_750c_GDEY075Z08', 'GDEY075Z08', '7in5-rbw-ssd1677', 'epd7in5b_HD', 'GxEPD2_750c_Z90', 'GDEH075Z90', '7in5-rbw-uc8159', 'epd7in5bc', 'GxEPD2_750c', 'GDEW075Z09', '7in5-rbw-uc8179', 'epd7in5b_V2', '7in5-rybw-gdem075f52', 'GxEPD2_750c_GDEM075F52', 'GDEM075F52', '7in5-rybw-jd79665', 'epd7in5h', '7in5-ybw-uc8159', 'waveshare-7in5c') | ForEach-Object { [CompletionResult]::new($_) }
    }
    if ("$previous" -cin '--device', '-d') {
        $ports = @((epd devices --json | ConvertFrom-Json).devices | ForEach-Object { $_.port })
        $completions = $ports + 'sim', 'all' | ForEach-Object { [CompletionResult]::new($_) }
    }

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
