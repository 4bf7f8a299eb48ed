#!/bin/sh
#SBATCH --job-name=conowheel-depth
#
# One task of a Slurm job array for `conowheel depth`:
#
#   sbatch --array=1-16 --cpus-per-task=4 depth-array.sh 16 parts data.csv [depth's options]
#   conowheel merge parts/*.json
#
# Submitting it again skips the shards that are finished. The number of shards is an argument, and
# not the array's size, so that `--array=3,7` can repeat just those. Set CONOWHEEL if the command is
# not on the PATH.
set -eu

if [ $# -lt 3 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-SHARDS $0 SHARDS FOLDER FILE [OPTION]..." >&2
  exit 2
fi
shards=$1
folder=$2
shift 2

mkdir -p "$folder"
# Slurm's time limit governs here, so the command's own limit of an hour is lifted.
exec "${CONOWHEEL:-conowheel}" depth --force --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" -o "$folder/part-$SLURM_ARRAY_TASK_ID.json" "$@"
