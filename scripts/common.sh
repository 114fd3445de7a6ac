# Sourced by the other scripts, with $root set.

# Runs the apt-get command $1 on the rest, with fresh lists and no questions.
apt_get() {
    local sudo=()
    [ "$(id -u)" = 0 ] || sudo=(sudo)
    "${sudo[@]}" apt-get update -qq >&2 </dev/null
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get "$1" -y -qq --no-install-recommends "${@:2}" >&2 </dev/null
}

# Installs the Debian packages that the named lists in scripts/packages/ give, if any is missing.
install_packages() {
    local list package missing=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian: install the counterparts of scripts/packages/* yourself." >&2
        return
    fi
    for list in "$@"; do
        for package in $(sed 's/#.*//' "$root/scripts/packages/$list"); do
            [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
                missing+=("$package")
        done
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing ${missing[*]}" >&2
    apt_get install "${missing[@]}"
}

# Builds in the folder $1, set up with the meson options that follow. Quiet unless it fails.
build() {
    local folder=$1 log
    shift
    if ! log=$({ [ -f "$folder/build.ninja" ] || meson setup "$folder" "$root" "$@"; } 2>&1 &&
        ninja -C "$folder" 2>&1); then
        echo "$log" >&2
        return 1
    fi
}
