# Shared by standalone and time: a Spark made of Maven Central's jars, and a way to submit to it.
set -euo pipefail

fail() {
  echo "$0: $1" >&2
  exit "${2:-1}"
}

(($# >= 2)) || fail "give a file and options, as in: $0 genome.fa pattern=GAATTC circular" 2
[[ -f $1 ]] || fail "$1: no such file" 2

root=$(cd "$(dirname "$0")/../.." && pwd)
tools=${JAVA_HOME:+$JAVA_HOME/bin/}
jar=$(echo "$root"/spark/target/lodestone-spark-*.jar)
[[ -f $jar ]] || fail "build first: mvn -Dquick -Dmaven.test.skip -pl spark -am package"

version=$(sed -n 's|.*<spark.version>\(.*\)</spark.version>.*|\1|p' "$root/spark/pom.xml")
export SPARK_HOME=$root/spark/target/spark-$version SPARK_SCALA_VERSION=2.13 SPARK_LOCAL_IP=127.0.0.1

# From a pom of its own, so that none of Lodestone's libraries gets onto Spark's class path.
if [[ ! -f $SPARK_HOME/RELEASE ]]; then
  mkdir -p "$SPARK_HOME"
  cat >"$SPARK_HOME/pom.xml" <<POM
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.lodestone</groupId><artifactId>spark-home</artifactId><version>0</version>
  <dependencies><dependency>
    <groupId>org.apache.spark</groupId><artifactId>spark-sql_2.13</artifactId><version>$version</version>
  </dependency></dependencies>
</project>
POM
  mvn -B -q -f "$SPARK_HOME/pom.xml" org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies \
    -DoutputDirectory=jars </dev/null >&2
  touch "$SPARK_HOME/RELEASE"
fi

scratch=$(mktemp -d)
export SPARK_LOCAL_DIRS=$scratch
daemons=()

# Workers stop their executors as they go.
finish() {
  local status=$?
  ((${#daemons[@]} == 0)) || kill "${daemons[@]}" 2>/dev/null || true
  wait
  if ((status == 0)); then rm -rf "$scratch"; else echo "$0: failed; the logs are in $scratch" >&2; fi
}
trap finish EXIT
trap 'exit 1' HUP INT TERM

"${tools}javac" -proc:none -cp "$SPARK_HOME/jars/*" -d "$scratch/classes" \
  "$root"/spark/src/test/java/dev/lodestone/spark/scripts/*.java
"${tools}jar" -cf "$scratch/application.jar" -C "$scratch/classes" .

# start NAME CLASS ARGUMENT...: what bin/spark-class does, in the background, logging to NAME.log.
start() {
  local log=$scratch/$1.log words
  "${tools}java" -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main "${@:2}" >"$scratch/words"
  # A line of its own precedes the command's words.
  mapfile -d '' words < <(tail -n +2 "$scratch/words")
  "${words[@]}" </dev/null 2>"$log" &
  daemons+=($!)
}

# submit CLASS OPTION... -- ARGUMENT...: runs an application through spark-submit, and waits.
submit() {
  local class=$1 options=()
  shift
  while [[ $1 != -- ]]; do options+=("$1") && shift; done
  start driver org.apache.spark.deploy.SparkSubmit --jars "$jar" --class "dev.lodestone.spark.scripts.$class" \
    --conf spark.ui.enabled=false --conf spark.driver.host=127.0.0.1 \
    --conf "spark.sql.warehouse.dir=$scratch/warehouse" "${options[@]}" \
    "$scratch/application.jar" "$root/lodestone" "$scratch" "${@:2}"
  local status=0
  wait $! || status=$?
  unset 'daemons[-1]'
  ((status == 0)) || fail "$(grep -m 1 '^Exception' "$scratch/driver.log" || echo "the driver failed")"
}
