_epd() {
    local i cur prev opts cmd
    COMPREPLY=()
    if [[ "${BASH_VERSINFO[0]}" -ge 4 ]]; then
        cur="$2"
    else
        cur="${COMP_WORDS[COMP_CWORD]}"
    fi
    prev="$3"
    cmd=""
    opts=""

    for i in "${COMP_WORDS[@]:0:COMP_CWORD}"
    do
        case "${cmd},${i}" in
            ",$1")
                cmd="epd"
                ;;
            epd,check)
                cmd="epd__subcmd__check"
                ;;
            epd,clear)
                cmd="epd__subcmd__clear"
                ;;
            epd,completions)
                cmd="epd__subcmd__completions"
                ;;
            epd,convert)
                cmd="epd__subcmd__convert"
                ;;
            epd,devices)
                cmd="epd__subcmd__devices"
                ;;
            epd,draw)
                cmd="epd__subcmd__draw"
                ;;
            epd,help)
                cmd="epd__subcmd__help"
                ;;
            epd,init)
                cmd="epd__subcmd__init"
                ;;
            epd,lut)
                cmd="epd__subcmd__lut"
                ;;
            epd,otp-read)
                cmd="epd__subcmd__read__subcmd__otp"
                ;;
            epd,panels)
                cmd="epd__subcmd__panels"
                ;;
            epd,pattern)
                cmd="epd__subcmd__pattern"
                ;;
            epd,raw)
                cmd="epd__subcmd__raw"
                ;;
            epd,read-otp)
                cmd="epd__subcmd__read__subcmd__otp"
                ;;
            epd,read-status)
                cmd="epd__subcmd__read__subcmd__status"
                ;;
            epd,read-temperature)
                cmd="epd__subcmd__read__subcmd__temperature"
                ;;
            epd,sense-vcom)
                cmd="epd__subcmd__sense__subcmd__vcom"
                ;;
            epd,set-vcom)
                cmd="epd__subcmd__set__subcmd__vcom"
                ;;
            epd,udev-rule)
                cmd="epd__subcmd__udev__subcmd__rule"
                ;;
            epd__subcmd__help,check)
                cmd="epd__subcmd__help__subcmd__check"
                ;;
            epd__subcmd__help,clear)
                cmd="epd__subcmd__help__subcmd__clear"
                ;;
            epd__subcmd__help,completions)
                cmd="epd__subcmd__help__subcmd__completions"
                ;;
            epd__subcmd__help,convert)
                cmd="epd__subcmd__help__subcmd__convert"
                ;;
            epd__subcmd__help,devices)
                cmd="epd__subcmd__help__subcmd__devices"
                ;;
            epd__subcmd__help,draw)
                cmd="epd__subcmd__help__subcmd__draw"
                ;;
            epd__subcmd__help,help)
                cmd="epd__subcmd__help__subcmd__help"
                ;;
            epd__subcmd__help,init)
                cmd="epd__subcmd__help__subcmd__init"
                ;;
            epd__subcmd__help,lut)
                cmd="epd__subcmd__help__subcmd__lut"
                ;;
            epd__subcmd__help,panels)
                cmd="epd__subcmd__help__subcmd__panels"
                ;;
            epd__subcmd__help,pattern)
                cmd="epd__subcmd__help__subcmd__pattern"
                ;;
            epd__subcmd__help,raw)
                cmd="epd__subcmd__help__subcmd__raw"
                ;;
            epd__subcmd__help,read-otp)
                cmd="epd__subcmd__help__subcmd__read__subcmd__otp"
                ;;
            epd__subcmd__help,read-status)
                cmd="epd__subcmd__help__subcmd__read__subcmd__status"
                ;;
            epd__subcmd__help,read-temperature)
                cmd="epd__subcmd__help__subcmd__read__subcmd__temperature"
                ;;
            epd__subcmd__help,sense-vcom)
                cmd="epd__subcmd__help__subcmd__sense__subcmd__vcom"
                ;;
            epd__subcmd__help,set-vcom)
                cmd="epd__subcmd__help__subcmd__set__subcmd__vcom"
                ;;
            epd__subcmd__help,udev-rule)
                cmd="epd__subcmd__help__subcmd__udev__subcmd__rule"
                ;;
            epd__subcmd__help__subcmd__lut,dump)
                cmd="epd__subcmd__help__subcmd__lut__subcmd__dump"
                ;;
            epd__subcmd__help__subcmd__lut,show)
                cmd="epd__subcmd__help__subcmd__lut__subcmd__show"
                ;;
            epd__subcmd__help__subcmd__lut,upload)
                cmd="epd__subcmd__help__subcmd__lut__subcmd__upload"
                ;;
            epd__subcmd__lut,dump)
                cmd="epd__subcmd__lut__subcmd__dump"
                ;;
            epd__subcmd__lut,help)
                cmd="epd__subcmd__lut__subcmd__help"
                ;;
            epd__subcmd__lut,show)
                cmd="epd__subcmd__lut__subcmd__show"
                ;;
            epd__subcmd__lut,upload)
                cmd="epd__subcmd__lut__subcmd__upload"
                ;;
            epd__subcmd__lut__subcmd__help,dump)
                cmd="epd__subcmd__lut__subcmd__help__subcmd__dump"
                ;;
            epd__subcmd__lut__subcmd__help,help)
                cmd="epd__subcmd__lut__subcmd__help__subcmd__help"
                ;;
            epd__subcmd__lut__subcmd__help,show)
                cmd="epd__subcmd__lut__subcmd__help__subcmd__show"
                ;;
            epd__subcmd__lut__subcmd__help,upload)
                cmd="epd__subcmd__lut__subcmd__help__subcmd__upload"
                ;;
            *)
                ;;
        esac
    done

    case "${cmd}" in
        epd)
            opts="-p -d -q -h -V --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help --version draw clear pattern init read-status read-otp otp-read read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 1 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__check)
            opts="-p -d -q -h --expect-vcom --expect-user-id --expect-waveform --junit --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --expect-vcom)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --expect-user-id)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --expect-waveform)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --junit)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__clear)
            opts="-p -d -q -h --cycles --border --temperature --vcom --verify --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --cycles)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --border)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --temperature)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vcom)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__completions)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --quiet --json --help bash zsh fish powershell man"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__convert)
            opts="-o -d -p -q -h --output --preview --refresh --fit --rotate --flip --background --dither --brightness --contrast --sharpen --invert --red --device --station --pins --bus --clock --timeout --trace --panel --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --refresh)
                    COMPREPLY=($(compgen -W "full fast partial grey" -- "${cur}"))
                    return 0
                    ;;
                --fit)
                    COMPREPLY=($(compgen -W "contain cover stretch none" -- "${cur}"))
                    return 0
                    ;;
                --rotate)
                    COMPREPLY=($(compgen -W "auto 0 90 180 270" -- "${cur}"))
                    return 0
                    ;;
                --flip)
                    COMPREPLY=($(compgen -W "none horizontal vertical both" -- "${cur}"))
                    return 0
                    ;;
                --background)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dither)
                    COMPREPLY=($(compgen -W "best floyd-steinberg atkinson ordered none" -- "${cur}"))
                    return 0
                    ;;
                --brightness)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --contrast)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --sharpen)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --red)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__devices)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --quiet --json --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__draw)
            opts="-p -d -q -h --fit --rotate --flip --background --dither --brightness --contrast --sharpen --invert --red --border --temperature --vcom --verify --refresh --full-every --if-changed --lut --name --rows --force --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --fit)
                    COMPREPLY=($(compgen -W "contain cover stretch none" -- "${cur}"))
                    return 0
                    ;;
                --rotate)
                    COMPREPLY=($(compgen -W "auto 0 90 180 270" -- "${cur}"))
                    return 0
                    ;;
                --flip)
                    COMPREPLY=($(compgen -W "none horizontal vertical both" -- "${cur}"))
                    return 0
                    ;;
                --background)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --dither)
                    COMPREPLY=($(compgen -W "best floyd-steinberg atkinson ordered none" -- "${cur}"))
                    return 0
                    ;;
                --brightness)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --contrast)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --sharpen)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --red)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --border)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --temperature)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vcom)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --refresh)
                    COMPREPLY=($(compgen -W "full fast partial grey" -- "${cur}"))
                    return 0
                    ;;
                --full-every)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --lut)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --name)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rows)
                    COMPREPLY=($(compgen -W "colours transitions" -- "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help)
            opts="draw clear pattern init read-status read-otp read-temperature set-vcom sense-vcom raw check lut convert panels devices completions udev-rule help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__check)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__clear)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__completions)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__convert)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__devices)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__draw)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__help)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__init)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__lut)
            opts="upload dump show"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__lut__subcmd__dump)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 4 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__lut__subcmd__show)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 4 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__lut__subcmd__upload)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 4 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__panels)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__pattern)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__raw)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__read__subcmd__otp)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__read__subcmd__status)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__read__subcmd__temperature)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__sense__subcmd__vcom)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__set__subcmd__vcom)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__help__subcmd__udev__subcmd__rule)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__init)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help upload dump show help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__dump)
            opts="-o -p -d -q -h --output --temperature --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --temperature)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__help)
            opts="upload dump show help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__help__subcmd__dump)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 4 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__help__subcmd__help)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 4 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__help__subcmd__show)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 4 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__help__subcmd__upload)
            opts=""
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 4 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__show)
            opts="-o -d -p -q -h --built-in --name --rows --output --device --station --pins --bus --clock --timeout --trace --panel --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --built-in)
                    COMPREPLY=($(compgen -W "full partial grey still" -- "${cur}"))
                    return 0
                    ;;
                --name)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rows)
                    COMPREPLY=($(compgen -W "colours transitions" -- "${cur}"))
                    return 0
                    ;;
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__lut__subcmd__upload)
            opts="-p -d -q -h --name --rows --force --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 3 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --name)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --rows)
                    COMPREPLY=($(compgen -W "colours transitions" -- "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__panels)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --quiet --json --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__pattern)
            opts="-o -p -d -q -h --output --border --temperature --vcom --verify --refresh --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --output)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -o)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --border)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --temperature)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --vcom)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --refresh)
                    COMPREPLY=($(compgen -W "full fast partial grey" -- "${cur}"))
                    return 0
                    ;;
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__raw)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__read__subcmd__otp)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__read__subcmd__status)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__read__subcmd__temperature)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__sense__subcmd__vcom)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__set__subcmd__vcom)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --json --quiet --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
        epd__subcmd__udev__subcmd__rule)
            opts="-p -d -q -h --panel --device --station --pins --bus --clock --timeout --trace --quiet --json --help"
            if [[ ${cur} == -* || ${COMP_CWORD} -eq 2 ]] ; then
                COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
                return 0
            fi
            case "${prev}" in
                --panel)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                -p)
                    COMPREPLY=($(compgen -W "1in54-bw 1in54-bw-depg0150bn 1in54-bw-ssd1681 1in54-rbw 1in54-rbw-ssd1680 1in54-rbw-ssd1681 2in1-bw-ssd1675 2in1-rbw 2in13-bw-depg0213bn 2in13-bw-ssd1675 2in13-bw-ssd1675b 2in13-bw-ssd1680 2in13-rbw 2in13-rbw-ssd1680 2in15-rbw-ssd1680 2in66-bw-ssd1680 2in66-rbw-ssd1680 2in7-bw-ssd1680 2in7-rbw-ssd1680 2in9-bw-ssd1608 2in9-bw-ssd1680 2in9-rbw-ssd1680 4in2-bw 4in2-bw-ssd1619 4in2-bw-ssd1683 4in2-rbw-ssd1619 4in2-rbw-ssd1683" -- "${cur}"))
                    return 0
                    ;;
                --device)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                -d)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --station)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --pins)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --bus)
                    COMPREPLY=($(compgen -W "4-wire 3-wire" -- "${cur}"))
                    return 0
                    ;;
                --clock)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                --timeout)
                    COMPREPLY=($(compgen -f "${cur}"))
                    return 0
                    ;;
                *)
                    COMPREPLY=()
                    ;;
            esac
            COMPREPLY=( $(compgen -W "${opts}" -- "${cur}") )
            return 0
            ;;
    esac
}

if [[ "${BASH_VERSINFO[0]}" -eq 4 && "${BASH_VERSINFO[1]}" -ge 4 || "${BASH_VERSINFO[0]}" -gt 4 ]]; then
    complete -F _epd -o nosort -o bashdefault -o default epd
else
    complete -F _epd -o bashdefault -o default epd
fi
