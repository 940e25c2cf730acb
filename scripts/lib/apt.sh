# Installs Debian packages. Sourced.

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

can_apt_install() {
  command -v apt-get >/dev/null || return 1
  ((EUID == 0)) && return
  # sudo may ask for a password only where somebody can answer.
  command -v sudo >/dev/null && { [[ -t 0 ]] || sudo -n true 2>/dev/null; }
}

apt_install() {
  can_apt_install || return 1
  echo "Installing with apt: $*" >&2
  as_root apt-get update -qq >&2 &&
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends -o DPkg::Lock::Timeout=300 "$@" >&2
}
