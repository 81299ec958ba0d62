# shellcheck shell=sh
# Makes the launcher's archive of classes: sh archive.sh JAVA LIB ARCHIVE. Where this fails, Petersen only starts slower.
set -eu
java=$1 lib=$2 archive=$3
cache=$(dirname -- "$archive")
work=$archive.new
umask 077
mkdir -p "$cache"

# The working folder is also the lock. After a failure it stays, with its log, and holds off the next try for an hour.
find "$cache" -maxdepth 1 -name 'classes-*.jsa.new' -mmin +60 -exec rm -rf {} +
find "$cache" -maxdepth 1 -name 'classes-*.jsa' -atime +30 -exec rm -f {} +
mkdir "$work"
exec >"$work/log" 2>&1

# Made from a list, since -XX:ArchiveClassesAtExit leaves out libraries in older class files, such as picocli.
# A lambda for one of picocli's interfaces would have these left out all the same.
"$java" "@$lib/jvm.options" "@$lib/brief.options" -XX:ErrorFile="$work/crash.log" -Djava.io.tmpdir="$work" \
  -XX:DumpLoadedClassList="$work/loaded.txt" -cp "$lib/petersen.jar" org.petersen.cli.Training
grep -v '^@lambda-proxy.*picocli/' "$work/loaded.txt" >"$work/classes.txt"
"$java" "@$lib/jvm.options" -XX:ErrorFile="$work/crash.log" -Xshare:dump -XX:SharedClassListFile="$work/classes.txt" \
  -XX:SharedArchiveFile="$work/classes.jsa" -cp "$lib/petersen.jar"

# Java crashes on an archive that is cut short, so only one that has worked gets the name.
"$java" "@$lib/jvm.options" -XX:ErrorFile="$work/crash.log" -Xshare:on -XX:+VerifySharedSpaces \
  -XX:SharedArchiveFile="$work/classes.jsa" -jar "$lib/petersen.jar" --version
sync "$work/classes.jsa" || true
mv -f "$work/classes.jsa" "$archive"
rm -rf "$work"
