# Sourced by the launchers. Sets rank, and heap_flags to what lies over jvm.options: that rank's share
# of its machine's memory if it is one of several there, and room for a collector of the user's.
heap_flags=''
rank=${OMPI_COMM_WORLD_RANK:-${PMI_RANK:-${PMIX_RANK:-${PMI_ID:-${PALS_RANKID:-${SLURM_PROCID:-0}}}}}}
sharing=${OMPI_COMM_WORLD_LOCAL_SIZE:-${MPI_LOCALNRANKS:-${SLURM_STEP_TASKS_PER_NODE:-1}}}
sharing=${sharing%%[!0-9]*}
if [ "${sharing:-1}" -gt 1 ]; then
  # In thousandths of a percent. Rank 0 also holds the mesh and the results, so it gets a spare share.
  share=$((80000 / (sharing + 1)))
  [ "$rank" != 0 ] || share=$((2 * share))
  heap_flags=$(printf -- '-XX:MaxRAMPercentage=%d.%03d -XX:InitialRAMPercentage=%d.%03d' \
    $((share / 1000)) $((share % 1000)) $((share / 16000)) $((share / 16 % 1000)))
fi

# Java does not start with two collectors.
case "${BURNISH_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
  *+UseG1GC* | *+UseParallelGC* | *+UseZGC* | *+UseShenandoahGC* | *+UseEpsilonGC*)
    heap_flags="$heap_flags -XX:-UseSerialGC"
    ;;
esac
