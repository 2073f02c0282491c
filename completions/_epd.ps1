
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('-V', '-V ', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('--version', '--version', [CompletionResultType]::ParameterName, 'Print version')
            [CompletionResult]::new('draw', 'draw', [CompletionResultType]::ParameterValue, 'Put a picture on the glass')
            [CompletionResult]::new('clear', 'clear', [CompletionResultType]::ParameterValue, 'Leave the glass white, as for storage')
            [CompletionResult]::new('pattern', 'pattern', [CompletionResultType]::ParameterValue, 'Draw a card that shows mirroring, an offset, swapped inks or a dead edge')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Reset and configure the controller, and forget a remembered VCOM and waveform')
            [CompletionResult]::new('read-status', 'read-status', [CompletionResultType]::ParameterValue, 'Test the supply and the high voltages, and read the status')
            [CompletionResult]::new('read-otp', 'read-otp', [CompletionResultType]::ParameterValue, 'Read what the factory wrote, and find out which controller this is')
            [CompletionResult]::new('otp-read', 'otp-read', [CompletionResultType]::ParameterValue, 'Read what the factory wrote, and find out which controller this is')
            [CompletionResult]::new('read-temperature', 'read-temperature', [CompletionResultType]::ParameterValue, 'Read the controller''s temperature sensor')
            [CompletionResult]::new('set-vcom', 'set-vcom', [CompletionResultType]::ParameterValue, 'Write VCOM, and remember it until `init`')
            [CompletionResult]::new('sense-vcom', 'sense-vcom', [CompletionResultType]::ParameterValue, 'Run the controller''s own VCOM measurement')
            [CompletionResult]::new('raw', 'raw', [CompletionResultType]::ParameterValue, 'Send commands, waits and reads as they are written')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Test a panel: go or no-go')
            [CompletionResult]::new('lut', 'lut', [CompletionResultType]::ParameterValue, 'Upload, read back or examine a waveform')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Turn a picture into a PNG, or into planes for firmware, with no hardware')
            [CompletionResult]::new('panels', 'panels', [CompletionResultType]::ParameterValue, 'List or search the panels, or show one in full')
            [CompletionResult]::new('devices', 'devices', [CompletionResultType]::ParameterValue, 'List the FT232H bridges, without disturbing any')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print completions for a shell, or the man page')
            [CompletionResult]::new('udev-rule', 'udev-rule', [CompletionResultType]::ParameterValue, 'Print the udev rule that lets you use an FT232H on Linux')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;draw' {
            [CompletionResult]::new('--fit', '--fit', [CompletionResultType]::ParameterName, 'How the picture is sized to the glass')
            [CompletionResult]::new('--rotate', '--rotate', [CompletionResultType]::ParameterName, 'Degrees clockwise; auto turns it anticlockwise if that fills more of the glass')
            [CompletionResult]::new('--flip', '--flip', [CompletionResultType]::ParameterName, 'Mirror it; left to right unless you say')
            [CompletionResult]::new('--background', '--background', [CompletionResultType]::ParameterName, 'What lies around and behind it: white, black, red or #rrggbb')
            [CompletionResult]::new('--dither', '--dither', [CompletionResultType]::ParameterName, 'How shades become dots')
            [CompletionResult]::new('--brightness', '--brightness', [CompletionResultType]::ParameterName, 'Above 1 lightens the mid-tones')
            [CompletionResult]::new('--contrast', '--contrast', [CompletionResultType]::ParameterName, 'Above 1 adds contrast')
            [CompletionResult]::new('--sharpen', '--sharpen', [CompletionResultType]::ParameterName, 'Sharpen it; by 1 unless you say')
            [CompletionResult]::new('--red', '--red', [CompletionResultType]::ParameterName, 'How readily red is used; 0 for none')
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or red')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The kind of refresh; `epd panels NAME` lists a panel''s')
            [CompletionResult]::new('--full-every', '--full-every', [CompletionResultType]::ParameterName, 'Make it a full refresh after this many partial or fast ones')
            [CompletionResult]::new('--lut', '--lut', [CompletionResultType]::ParameterName, 'A waveform for this run')
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of the waveform file, by its name or its line')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--invert', '--invert', [CompletionResultType]::ParameterName, 'Swap light and dark')
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'Read RAM back, and refresh only if it is right')
            [CompletionResult]::new('--if-changed', '--if-changed', [CompletionResultType]::ParameterName, 'Skip the refresh if the glass has shown this frame for less than 24 hours')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Send the waveform despite its DC imbalance, or to silicon that is in doubt')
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
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or red')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'Read RAM back, and refresh only if it is right')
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
            [CompletionResult]::new('--border', '--border', [CompletionResultType]::ParameterName, 'The rim around the picture: white, black or red')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature that picks the waveform [default: the sensor''s, or 25]')
            [CompletionResult]::new('--vcom', '--vcom', [CompletionResultType]::ParameterName, 'VCOM for this run, in volts or as a code')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The kind of refresh; grey adds a bar of the four levels')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--verify', '--verify', [CompletionResultType]::ParameterName, 'Read RAM back, and refresh only if it is right')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('--expect-waveform', '--expect-waveform', [CompletionResultType]::ParameterName, 'The waveform version that it must hold')
            [CompletionResult]::new('--junit', '--junit', [CompletionResultType]::ParameterName, 'Also write a JUnit report, one suite a bridge')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('upload', 'upload', [CompletionResultType]::ParameterValue, 'Check and upload a waveform, and remember it until `init`')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Read the factory''s waveform back')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Decode, measure and plot a waveform, with no hardware')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;lut;upload' {
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of the waveform file, by its name or its line')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--force', '--force', [CompletionResultType]::ParameterName, 'Send it despite its DC imbalance, or to silicon that is in doubt')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;lut;dump' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A .h or .py file, or under any other name the bytes alone; a gang adds each port to the name')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A .h or .py file, or under any other name the bytes alone; a gang adds each port to the name')
            [CompletionResult]::new('--temperature', '--temperature', [CompletionResultType]::ParameterName, 'The temperature whose waveform to read [default: the sensor''s, or 25]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('--name', '--name', [CompletionResultType]::ParameterName, 'Which array of the waveform file, by its name or its line')
            [CompletionResult]::new('--rows', '--rows', [CompletionResultType]::ParameterName, 'What the rows of a 227-byte waveform stand for [default: guessed from its bytes]')
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'Also draw it as SVG')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'Also draw it as SVG')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Decode, measure and plot a waveform, with no hardware')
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
        'epd;lut;help;help' {
            break
        }
        'epd;convert' {
            [CompletionResult]::new('-o', '-o', [CompletionResultType]::ParameterName, 'A .png of the frame, or the packed planes as .bin, .h or .py')
            [CompletionResult]::new('--output', '--output', [CompletionResultType]::ParameterName, 'A .png of the frame, or the packed planes as .bin, .h or .py')
            [CompletionResult]::new('--refresh', '--refresh', [CompletionResultType]::ParameterName, 'The refresh that it is for; grey gives four levels')
            [CompletionResult]::new('--fit', '--fit', [CompletionResultType]::ParameterName, 'How the picture is sized to the glass')
            [CompletionResult]::new('--rotate', '--rotate', [CompletionResultType]::ParameterName, 'Degrees clockwise; auto turns it anticlockwise if that fills more of the glass')
            [CompletionResult]::new('--flip', '--flip', [CompletionResultType]::ParameterName, 'Mirror it; left to right unless you say')
            [CompletionResult]::new('--background', '--background', [CompletionResultType]::ParameterName, 'What lies around and behind it: white, black, red or #rrggbb')
            [CompletionResult]::new('--dither', '--dither', [CompletionResultType]::ParameterName, 'How shades become dots')
            [CompletionResult]::new('--brightness', '--brightness', [CompletionResultType]::ParameterName, 'Above 1 lightens the mid-tones')
            [CompletionResult]::new('--contrast', '--contrast', [CompletionResultType]::ParameterName, 'Above 1 adds contrast')
            [CompletionResult]::new('--sharpen', '--sharpen', [CompletionResultType]::ParameterName, 'Sharpen it; by 1 unless you say')
            [CompletionResult]::new('--red', '--red', [CompletionResultType]::ParameterName, 'How readily red is used; 0 for none')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--preview', '--preview', [CompletionResultType]::ParameterName, 'Paint the PNG in the colours of the real inks')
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
            [CompletionResult]::new('-p', '-p', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('--panel', '--panel', [CompletionResultType]::ParameterName, 'A name from `epd panels`, or a panel file [env: EPD_PANEL]')
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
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
            [CompletionResult]::new('-d', '-d', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--device', '--device', [CompletionResultType]::ParameterName, 'A serial, a port, a device node, a station, `sim`, `all`, or a list of them [env: EPD_DEVICE]')
            [CompletionResult]::new('--station', '--station', [CompletionResultType]::ParameterName, 'A station of epd.toml, a list of them, or `all`')
            [CompletionResult]::new('--pins', '--pins', [CompletionResultType]::ParameterName, 'The control pins, and `pwr` if there is one [default: cs=D3,dc=D5,res=D6,busy=D7] [env: EPD_PINS]')
            [CompletionResult]::new('--bus', '--bus', [CompletionResultType]::ParameterName, 'The kind of SPI [default: 4-wire] [env: EPD_BUS]')
            [CompletionResult]::new('--clock', '--clock', [CompletionResultType]::ParameterName, 'The SPI clock, such as 1MHz [default: the most that the controller allows]')
            [CompletionResult]::new('--timeout', '--timeout', [CompletionResultType]::ParameterName, 'The longest wait for BUSY [default: to suit the panel]')
            [CompletionResult]::new('--trace', '--trace', [CompletionResultType]::ParameterName, 'Print each command, read and wait')
            [CompletionResult]::new('-q', '-q', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--quiet', '--quiet', [CompletionResultType]::ParameterName, 'Print only warnings, errors and the values asked for')
            [CompletionResult]::new('--json', '--json', [CompletionResultType]::ParameterName, 'Print one JSON object, also on failure')
            [CompletionResult]::new('-h', '-h', [CompletionResultType]::ParameterName, 'Print help')
            [CompletionResult]::new('--help', '--help', [CompletionResultType]::ParameterName, 'Print help')
            break
        }
        'epd;help' {
            [CompletionResult]::new('draw', 'draw', [CompletionResultType]::ParameterValue, 'Put a picture on the glass')
            [CompletionResult]::new('clear', 'clear', [CompletionResultType]::ParameterValue, 'Leave the glass white, as for storage')
            [CompletionResult]::new('pattern', 'pattern', [CompletionResultType]::ParameterValue, 'Draw a card that shows mirroring, an offset, swapped inks or a dead edge')
            [CompletionResult]::new('init', 'init', [CompletionResultType]::ParameterValue, 'Reset and configure the controller, and forget a remembered VCOM and waveform')
            [CompletionResult]::new('read-status', 'read-status', [CompletionResultType]::ParameterValue, 'Test the supply and the high voltages, and read the status')
            [CompletionResult]::new('read-otp', 'read-otp', [CompletionResultType]::ParameterValue, 'Read what the factory wrote, and find out which controller this is')
            [CompletionResult]::new('read-temperature', 'read-temperature', [CompletionResultType]::ParameterValue, 'Read the controller''s temperature sensor')
            [CompletionResult]::new('set-vcom', 'set-vcom', [CompletionResultType]::ParameterValue, 'Write VCOM, and remember it until `init`')
            [CompletionResult]::new('sense-vcom', 'sense-vcom', [CompletionResultType]::ParameterValue, 'Run the controller''s own VCOM measurement')
            [CompletionResult]::new('raw', 'raw', [CompletionResultType]::ParameterValue, 'Send commands, waits and reads as they are written')
            [CompletionResult]::new('check', 'check', [CompletionResultType]::ParameterValue, 'Test a panel: go or no-go')
            [CompletionResult]::new('lut', 'lut', [CompletionResultType]::ParameterValue, 'Upload, read back or examine a waveform')
            [CompletionResult]::new('convert', 'convert', [CompletionResultType]::ParameterValue, 'Turn a picture into a PNG, or into planes for firmware, with no hardware')
            [CompletionResult]::new('panels', 'panels', [CompletionResultType]::ParameterValue, 'List or search the panels, or show one in full')
            [CompletionResult]::new('devices', 'devices', [CompletionResultType]::ParameterValue, 'List the FT232H bridges, without disturbing any')
            [CompletionResult]::new('completions', 'completions', [CompletionResultType]::ParameterValue, 'Print completions for a shell, or the man page')
            [CompletionResult]::new('udev-rule', 'udev-rule', [CompletionResultType]::ParameterValue, 'Print the udev rule that lets you use an FT232H on Linux')
            [CompletionResult]::new('help', 'help', [CompletionResultType]::ParameterValue, 'Print this message or the help of the given subcommand(s)')
            break
        }
        'epd;help;draw' {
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
        'epd;help;check' {
            break
        }
        'epd;help;lut' {
            [CompletionResult]::new('upload', 'upload', [CompletionResultType]::ParameterValue, 'Check and upload a waveform, and remember it until `init`')
            [CompletionResult]::new('dump', 'dump', [CompletionResultType]::ParameterValue, 'Read the factory''s waveform back')
            [CompletionResult]::new('show', 'show', [CompletionResultType]::ParameterValue, 'Decode, measure and plot a waveform, with no hardware')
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
        $completions = @('1in54-bw', '1in54-bw-depg0150bn', '1in54-bw-ssd1681', '1in54-rbw', '1in54-rbw-ssd1680', '1in54-rbw-ssd1681', '2in1-bw-ssd1675', '2in1-rbw', '2in13-bw-depg0213bn', '2in13-bw-ssd1675', '2in13-bw-ssd1675b', '2in13-bw-ssd1680', '2in13-rbw', '2in13-rbw-ssd1680', '2in15-rbw-ssd1680', '2in66-bw-ssd1680', '2in66-rbw-ssd1680', '2in7-bw-ssd1680', '2in7-rbw-ssd1680', '2in9-bw-ssd1608', '2in9-bw-ssd1680', '2in9-rbw-ssd1680', '4in2-bw', '4in2-bw-ssd1619', '4in2-bw-ssd1683', '4in2-rbw-ssd1619', '4in2-rbw-ssd1683') | ForEach-Object { [CompletionResult]::new($_) }
    }

    $completions.Where{ $_.CompletionText -like "$wordToComplete*" } |
        Sort-Object -Property ListItemText
}
