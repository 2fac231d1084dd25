#!/usr/bin/env bash
# Turns the user's APP, MODULE and FONT into words that are safe in a makefile.
# Prints "NAME KEY FOLDER MODULE FONT", or "error" and the cause. KEY tells apart two apps of one
# name. A folder outside sw/apps is reached through a link, so its path may hold any character.
#
# Usage: find-app.sh APP MODULE FONT BUILD-FOLDER MODULE-NAMES
set -euo pipefail
export LC_ALL=C

app=$1 font=$3 build=$4 modules=$5
module=$(tr '[:upper:]' '[:lower:]' <<<"$2")

refuse() {
    echo "error $1"
    exit
}

# Whether a module of that name exists is for tools/check-module to say.
[[ $module =~ ^[a-z0-9-]+$ ]] ||
    refuse "MODULE is '$2'; use WxH, such as 240x128, or one of: $modules"
[[ $font =~ ^[5-8]$ ]] || refuse "FONT is '$font'; use 5, 6, 7 or 8"

[[ $app != \~/* ]] || app=$HOME/${app#\~/}
if [[ $app =~ ^[a-z0-9_-]+$ && -d sw/apps/$app ]]; then
    echo "$app $app sw/apps/$app $module $font"
    exit
fi

[[ -d $app ]] || refuse "APP is '$app', which is no folder and none of: $(cd sw/apps && echo *)"
path=$(CDPATH='' cd -- "$app" && pwd -P)
shopt -s nullglob
sources=("$path"/*.c)
((${#sources[@]})) || refuse "APP is '$app', but that folder holds no .c file"
special='[][:space:]"\\`$%&;:#=*?()<>|{}['"']"
for source in "${sources[@]}"; do
    [[ ! ${source##*/} =~ $special ]] ||
        refuse "make cannot build '$source'; rename it without spaces or shell characters"
done

name=${path##*/}
name=${name//[^A-Za-z0-9_.-]/_}
key=$name-$(cksum <<<"$path" | cut -d' ' -f1)
link=$build/app-links/$key
mkdir -p "$build/app-links"
[[ -L $link ]] || ln -sfn "$path" "$link"
echo "$name $key $link $module $font"
