# Unpacks Mesa's compiler for the Adreno, and a Python to drive it, into root/ in the current folder. Debian builds
# it only for arm64. This keeps package lists of its own, and changes nothing on the system.
set -e
mkdir -p lists/partial cache/archives/partial root
touch status
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -m1 '/debian/$')
for suite in bookworm bookworm-backports; do
  echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main"
done > sources.list

apt() {
  apt-get -qq -y -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User="$(id -un)" \
    -o Dir::State::Lists="$PWD/lists" -o Dir::State::status="$PWD/status" -o Dir::Cache="$PWD/cache" \
    -o Dir::Etc::SourceList="$PWD/sources.list" -o Dir::Etc::SourceParts=/dev/null "$@"
}
apt update
apt install --download-only --no-install-recommends -t bookworm-backports \
  mesa-drm-shim libegl-mesa0 libegl1 libgles2 python3-minimal libpython3-stdlib
for package in cache/archives/*.deb; do dpkg -x "$package" root; done
rm -r cache lists
touch installed
