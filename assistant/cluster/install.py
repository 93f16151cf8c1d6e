"""Hands a centre's recognition to workers, if it has a broker."""

from assistant.centre import Centre


def install(centre: Centre) -> None:
    if not centre.settings.cluster.nats:
        return
    from assistant.cluster.ear import ClusterEar, WorkerWatch  # these need the cluster extra
    from assistant.cluster.workforce import Workforce

    centre.ear = ear = ClusterEar(Workforce(centre.settings.cluster), centre.ear)
    centre.add_worker(WorkerWatch(centre.desk, ear))
