# Completion of akshara for bash, and for zsh through bashcompinit. Options come from --help.

_akshara_offer() {
    mapfile -t COMPREPLY < <(compgen "$@" -- "$current")
}

_akshara() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} i
    COMPREPLY=()
    # bash makes three words of --option=value.
    [ "$current" != = ] || current=
    [ "$previous" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}

    if [ "$COMP_CWORD" -eq 1 ]; then
        _akshara_offer -W "shape compare explain check-font proof subset mend run diagnose enable disable status refresh --help --version"
        return
    fi
    if [[ ${COMP_WORDS[1]} == run || ${COMP_WORDS[1]} == diagnose ]]; then
        for ((i = 2; i < COMP_CWORD; i++)); do
            [ "${COMP_WORDS[i]}" = -- ] || continue
            [ "$previous" != -- ] || _akshara_offer -c
            return
        done
    fi
    case "$previous" in
    --shaper | --shapers) _akshara_offer -W "akshara akshara_stock akshara_windows ot" ;;
    --output-format | -O) _akshara_offer -W "text json" ;;
    --tag) _akshara_offer -W "indic2 old" ;;
    --direction) _akshara_offer -W "ltr rtl ttb btt" ;;
    --script) _akshara_offer -W "Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh" ;;
    *)
        [[ $current == -* ]] || return 0
        _akshara_offer -W "$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null |
            sed -n 's/^ \+\(-., \)\?\(--[a-z0-9-]*\).*/\2/p')"
        ;;
    esac
}

complete -o default -F _akshara akshara
