# Sourced by the other scripts: goes to the project's root, and defines how they get their tools.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# One build of the FMUs' library serves clippy, the tests and the release build.
export HEATBLOCKS_LIBRARY_TARGET_DIR=${HEATBLOCKS_LIBRARY_TARGET_DIR:-$PWD/target/library}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the Debian packages that are missing. Elsewhere it only names them.
need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "This needs your system's equivalents of these Debian packages: $*" >&2
        return
    fi
    local package missing=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    if [ ${#missing[@]} -gt 0 ]; then
        as_root apt-get update -qq
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
    fi
}

# Makes .venv with the pinned packages and any others that are named, and puts it on the path.
need_python() {
    if [ ! -x .venv/bin/pip ]; then
        python3 -c 'import ensurepip' 2>/dev/null || need_packages python3-venv
        python3 -m venv .venv
    fi
    export PATH=$PWD/.venv/bin:$PATH
    # pip compiles nothing here, so without the cache every process would compile pandas and SciPy again.
    unset PYTHONDONTWRITEBYTECODE
    if [ $# -gt 0 ] || ! cmp -s requirements-dev.txt .venv/installed.txt; then
        pip install --quiet --no-compile -r requirements-dev.txt "$@"
        cp requirements-dev.txt .venv/installed.txt
    fi
}

# Builds the optimised program, and names it for the Python code.
need_release() {
    cargo build --release --locked
    export HEATBLOCKS=$PWD/target/release/heatblocks
}
