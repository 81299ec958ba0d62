#!/bin/sh
# One shard of a sweep for each task of a Slurm job array; see docs/sweeps.md. Its arguments are those of 'sweep':
#
#   ./petersen list >/dev/null    # builds once, before the tasks start
#   job=$(sbatch --parsable examples/sweep.slurm bsm2 examples/bsm2-ranges.csv --samples 2000)
#   sbatch --dependency=afterany:$job --wrap './petersen merge shards/*.csv --out results.csv'
#
# If the merge names shards that are missing or unfinished, submit those again, as in sbatch --array=3,5-6 ...
# For another number of shards: SHARDS=50 sbatch --array=1-50 ...
#
#SBATCH --job-name=petersen-sweep
#SBATCH --array=1-8
#SBATCH --nodes=1
#SBATCH --cpus-per-task=4
#SBATCH --mem-per-cpu=1G
#SBATCH --time=04:00:00
#SBATCH --requeue
#SBATCH --output=sweep-%A_%a.log
set -eu

# The number of shards is not taken from the array, which is smaller when only some are run again.
task=${SLURM_ARRAY_TASK_ID:?start this script with sbatch}
exec "${PETERSEN:-./petersen}" sweep "$@" --shard "$task/${SHARDS:-8}" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --out "${SHARD_FOLDER:-shards}/$task.csv"
