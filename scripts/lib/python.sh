# Finds uv, and a Python that Home Assistant accepts. Sourced after apt.sh.

cache=${XDG_CACHE_HOME:-$HOME/.cache}
unpacked=$cache/python3.14

is_python314() {
  "$1" -c 'import sqlite3, ssl, sys; sys.exit(not (3, 14, 2) <= sys.version_info < (3, 15))' \
    2>/dev/null
}

find_uv() {
  command -v uv && return
  local target=$cache/panel-instruments/uv
  if [[ ! -x $target/bin/uv ]]; then
    if ! python3 -m pip --version >/dev/null 2>&1 && ! apt_install python3-pip; then
      echo "Install uv, or python3 with pip, and run this again." >&2
      return 1
    fi
    PIP_ROOT_USER_ACTION=ignore python3 -m pip install --quiet --upgrade --target "$target" uv >&2 || return
  fi
  echo "$target/bin/uv"
}

python_from_uv() {
  local wanted='>=3.14.2,<3.15'
  "$1" python find --system --no-project "$wanted" 2>/dev/null && return
  "$1" python install --no-bin "$wanted" >&2 && "$1" python find --system --no-project "$wanted"
}

# Debian 12 and 13 have no Python 3.14. Testing's is unpacked into the cache together with its
# own C library, so the system's packages and apt sources stay as they are.
unpack_debian_python() {
  command -v patchelf >/dev/null || apt_install patchelf
  local mirror scratch
  # shellcheck disable=SC2016 # apt expands the placeholder.
  local list_mirrors=(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian')
  [[ -n $("${list_mirrors[@]}") ]] || as_root apt-get update -qq
  mirror=$("${list_mirrors[@]}" | sed -n 1p)

  scratch=$(mktemp -d)
  # shellcheck disable=SC2064 # The variable is out of scope by the time the trap runs.
  trap "rm -rf '$scratch'" EXIT
  mkdir -p "$scratch"/{lists,archives}/partial "$unpacked"
  # With nothing recorded as installed, apt fetches every library that Python needs.
  : >"$scratch/status"
  # Mirrors can lag behind the index's expiry date. Its signature is checked all the same.
  local trust='signed-by=/usr/share/keyrings/debian-archive-keyring.gpg check-valid-until=no'
  echo "deb [$trust] $mirror forky main" >"$scratch/sources.list"
  local private_apt=(
    apt-get -qq
    -o "APT::Sandbox::User=$(id -un)"
    -o "Dir::Cache=$scratch"
    -o "Dir::Etc::SourceList=$scratch/sources.list"
    -o Dir::Etc::SourceParts=/dev/null
    -o "Dir::State::Lists=$scratch/lists"
    -o "Dir::State::status=$scratch/status"
  )
  "${private_apt[@]}" update
  "${private_apt[@]}" install -y --download-only --no-install-recommends \
    python3.14 libpython3.14-dev libstdc++6

  local package triplet
  for package in "$scratch"/archives/*.deb; do dpkg-deb --extract "$package" "$unpacked"; done
  triplet=$(uname -m)-linux-gnu
  local python=$unpacked/usr/bin/python3.14 libraries=$unpacked/usr/lib/$triplet
  local loaders=("$libraries"/ld-linux*.so.?)
  patchelf --set-interpreter "${loaders[0]}" "$python"
  patchelf --force-rpath --set-rpath "$libraries" "$python"
  # Extensions built from source look for this header beside the others.
  cp "$unpacked/usr/include/$triplet/python3.14/pyconfig.h" "$unpacked/usr/include/python3.14/"
}

find_python() {
  local uv=$1 candidate
  for candidate in python3.14 python3 "$unpacked/usr/bin/python3.14"; do
    if is_python314 "$candidate"; then
      command -v "$candidate"
      return
    fi
  done

  local on_debian=false
  grep -qsx 'ID=debian' /etc/os-release && on_debian=true
  # uv downloads Python from outside the package mirrors, so Debian uses it only if it is the
  # user's own.
  if command -v uv >/dev/null || ! $on_debian; then
    python_from_uv "$uv" && return
  fi
  if $on_debian; then
    echo "Unpacking Python 3.14 from Debian testing into $unpacked" >&2
    (
      set -e
      unpack_debian_python
    ) >&2
    if is_python314 "$unpacked/usr/bin/python3.14"; then
      echo "$unpacked/usr/bin/python3.14"
      return
    fi
  fi
  echo "Home Assistant needs Python 3.14 (3.14.2 or later). Put one on PATH and run this again." >&2
  return 1
}
