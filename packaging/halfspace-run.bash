# Completion of halfspace-run for bash; zsh reads it after bashcompinit.
# shellcheck shell=bash

_halfspace_run() {
    local word=${COMP_WORDS[COMP_CWORD]} option="" position
    COMPREPLY=()
    for ((position = 1; position < COMP_CWORD; position++)); do
        case $option:${COMP_WORDS[position]} in
        ?*:=) ;; # bash splits --view=depth into three words
        ?*:*) option="" ;;
        :--frames | :--png | :--expect | :--difference | :--view | :--pixel | :--size | \
            :--keys | :--mouse)
            option=${COMP_WORDS[position]}
            ;;
        :-*) ;;
        *) return ;; # the program's own arguments complete as files
        esac
    done
    [[ $word != = ]] || word=""

    local choices=()
    case $option:$word in
    --view:*) choices=(-W "depth stencil overdraw wireframe color") ;;
    --mouse:*) choices=(-W "move down up click drag wheel menu wait") ;;
    :-*)
        choices=(-W "--frames --png --raw --expect --difference --stats --view --pixel --headless
            --size --keys --mouse --menus --help --version")
        ;;
    :*/* | ?*:*) return ;;
    *) choices=(-c) ;;
    esac
    mapfile -t COMPREPLY < <(compgen "${choices[@]}" -- "$word")
}

complete -o default -F _halfspace_run halfspace-run
