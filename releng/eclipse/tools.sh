# Finds or sets up what the Eclipse build needs. Sourced by releng/workbench and releng/test-workbench, which set $root.

maven_version=3.9.16

say() {
  echo "flexfolio: $*" >&2
}

# Sets $maven to a Maven 3.9, which Tycho 4 needs. Any other installed Maven fetches one into .build/.
find_maven() {
  maven=$root/.build/apache-maven-$maven_version/bin/mvn
  [ -x "$maven" ] && return
  if ! command -v mvn >/dev/null; then
    say "the workbench is built with Maven, but mvn is not on the PATH"
    exit 4
  fi
  if mvn -B --version 2>/dev/null | grep -q 'Apache Maven 3\.9\.'; then
    maven=mvn
    return
  fi
  say "fetching Maven $maven_version into .build/"
  local scratch
  mkdir -p "$root/.build"
  scratch=$(mktemp -d "$root/.build/maven.XXXXXX")
  (cd "$root" && mvn -B -q -N dependency:copy -DoutputDirectory="$scratch" \
    -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin") >&2
  tar -xzf "$scratch"/*.tar.gz -C "$scratch"
  mv "$scratch/apache-maven-$maven_version" "$root/.build/"
  rm -r "$scratch"
  # Mirrors and proxies of the installed Maven hold for the fetched one too.
  local installed
  installed=$(mvn -B --version 2>/dev/null | sed -n 's/^Maven home: //p')
  if [ -f "$installed/conf/settings.xml" ]; then
    cp "$installed/conf/settings.xml" "$root/.build/apache-maven-$maven_version/conf/"
  fi
}

# Runs Maven on the whole reactor with the workbench profile. Nothing from the local p2 cache may stand in for a module.
tycho() {
  (cd "$root" && "$maven" -B -Pworkbench -Dtycho.localArtifacts=ignore -Dmaven.test.skip=true "$@")
}

has_gtk() {
  local libraries
  libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) || return 0
  [[ $libraries == *libgtk-3.so.0* ]]
}

has_font() {
  command -v fc-list >/dev/null && [ -n "$(fc-list)" ]
}

# Installs the named Debian packages as root or with passwordless sudo; else names them and stops.
install_packages() {
  [ $# -eq 0 ] && return
  local sudo=
  [ "$(id -u)" -eq 0 ] || sudo="sudo -n"
  if ! command -v apt-get >/dev/null || ! $sudo true 2>/dev/null; then
    say "these packages are missing, and this script may not install them: $*"
    say "on Debian or Ubuntu: sudo apt-get install $*"
    exit 4
  fi
  say "installing $*"
  local attempt
  for attempt in 1 2 3 4 5 6; do
    $sudo apt-get update -qq >&2 && break
    [ "$attempt" -lt 6 ] && sleep 10
  done
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends "$@" >&2
}

# What a window needs on Linux; with the argument "virtual", also a display without a screen.
find_desktop() {
  [ "$(uname -s)" = Linux ] || return 0
  local missing=()
  has_gtk || missing+=(libgtk-3-0)
  has_font || missing+=(fontconfig fonts-dejavu-core)
  if [ "${1:-}" = virtual ]; then
    command -v xvfb-run >/dev/null || missing+=(xvfb)
    command -v xauth >/dev/null || missing+=(xauth)
  fi
  install_packages ${missing[@]+"${missing[@]}"}
}

# The start script of the product for this machine.
start_script() {
  local products=$root/releng/eclipse/product/target/products/flexfolio-workbench arch=x86_64
  case $(uname -m) in arm64 | aarch64) arch=aarch64 ;; esac
  case $(uname -s) in
    Linux) echo "$products/linux/gtk/$arch/flexfolio-workbench/flexfolio-workbench" ;;
    Darwin) echo "$products/macosx/cocoa/$arch/Flexfolio.app/Contents/Eclipse/flexfolio-workbench" ;;
    *) echo "$products/win32/win32/x86_64/flexfolio-workbench/flexfolio-workbench.cmd" ;;
  esac
}

# Written after a whole build, with the time at which that build began.
built=$root/.build/workbench.built

# Builds with the given Maven arguments, and records it for is_current.
build() {
  mkdir -p "$root/.build"
  rm -f "$built"
  touch "$built.pending"
  tycho "$@" && mv "$built.pending" "$built"
}

is_current() {
  [ -f "$built" ] && [ -f "$(start_script)" ] || return 1
  local changed
  changed=$(cd "$root" && find . \( -name target -o -name '.?*' -o -name test -o -name dsl.ui.tests \) -prune -o \
    -type f -newer "$built" \( -name pom.xml -o -path '*/src/*' -o -path './dsl.ui/*' -o -path './releng/eclipse/*' \) -print)
  [ -z "$changed" ]
}
