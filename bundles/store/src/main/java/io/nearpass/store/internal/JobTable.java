package io.nearpass.store.internal;

import io.nearpass.api.engine.Assessment;
import io.nearpass.api.engine.ScreenedApproach;
import io.nearpass.api.orbit.SpaceObject;
import io.nearpass.api.pc.MaximumPc;
import io.nearpass.api.pc.PcEstimate;
import io.nearpass.api.screening.CloseApproach;
import io.nearpass.api.store.Job;
import io.nearpass.api.store.Page;
import io.nearpass.api.store.PageRequest;
import io.nearpass.api.store.ScreeningOrder;
import io.nearpass.api.store.StoredApproach;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** Jobs and the approaches that they found. */
record JobTable(Sql sql) {
    /** How many ended runs of a repeating job are kept. */
    private static final int RUNS_KEPT = 10;

    long add(Optional<ScreeningOrder> screening, Instant due) throws SQLException {
        return sql.insert(
                "job (state, due, window_start, duration, distance, primaries, detector, covariance, every_seconds)",
                Job.State.WAITING,
                due,
                screening.flatMap(ScreeningOrder::start),
                screening.map(ScreeningOrder::duration),
                screening.map(ScreeningOrder::distance),
                screening.map(ScreeningOrder::primaries),
                screening.flatMap(ScreeningOrder::detector),
                screening.flatMap(ScreeningOrder::covariance),
                screening.flatMap(ScreeningOrder::every).map(Duration::toSeconds));
    }

    /** Moves a job from one state to another, and returns whether it was in the first. */
    boolean move(long id, Job.State from, Job.State to) throws SQLException {
        return sql.update("UPDATE job SET state = ? WHERE id = ? AND state = ?", to, id, from) > 0;
    }

    /** Ends a job, and queues its successor if it repeats and was not cancelled. */
    boolean end(Job job, Job.State state, List<String> remarks) throws SQLException {
        sql.update("UPDATE job SET state = ?, remarks = ? WHERE id = ?", state, remarks, job.id());
        Optional<Duration> every = job.screening().flatMap(ScreeningOrder::every);
        if (every.isEmpty() || state == Job.State.CANCELLED) {
            return false;
        }
        long series = sql.list("SELECT COALESCE(series, id) AS id FROM job WHERE id = ?", Row::id, job.id())
                .get(0);
        long next = add(job.screening(), Collections.max(List.of(job.due().plus(every.get()), Instant.now())));
        sql.update("UPDATE job SET series = ? WHERE id IN (?, ?)", series, job.id(), next);
        for (long old : sql.slice(
                "SELECT id FROM job WHERE series = ? ORDER BY id DESC",
                new PageRequest(RUNS_KEPT + 1, PageRequest.MAX_LIMIT),
                Row::id,
                series)) {
            remove(old);
        }
        return true;
    }

    boolean remove(long id) throws SQLException {
        if (sql.update("DELETE FROM job WHERE id = ? AND state NOT IN (?, ?)", id, Job.State.WAITING, Job.State.RUNNING)
                == 0) {
            return false;
        }
        sql.update("DELETE FROM approach WHERE job_id = ?", id);
        return true;
    }

    Optional<Job> job(long id) throws SQLException {
        return sql.first("SELECT * FROM job WHERE id = ?", JobTable::job, id);
    }

    /** Returns the jobs in a state, the earliest due first. */
    List<Job> in(Job.State state) throws SQLException {
        return sql.list("SELECT * FROM job WHERE state = ? ORDER BY due, id", JobTable::job, state);
    }

    Page<Job> page(PageRequest slice) throws SQLException {
        return new Page<>(sql.slice("SELECT * FROM job ORDER BY id DESC", slice, JobTable::job), sql.count("FROM job"));
    }

    int addItems(long job, int count) throws SQLException {
        return sql.update("UPDATE job SET items = items + ? WHERE id = ?", count, job);
    }

    int addApproaches(long job, List<ScreenedApproach> batch) throws SQLException {
        for (ScreenedApproach each : batch) {
            CloseApproach approach = each.approach();
            SpaceObject primary = approach.primary().object();
            SpaceObject secondary = approach.secondary().object();
            Vector3D miss = approach.rtnMiss();
            Optional<Double> pc = each.assessment().flatMap(Assessment::pc).map(PcEstimate::value);
            sql.insert(
                    "approach (job_id, risk, primary_id, primary_name,"
                            + " secondary_id, secondary_name, tca, radial, in_track,"
                            + " cross_track, relative_speed, max_pc, max_pc_kind, pc)",
                    job,
                    pc.orElse(each.maximumPc().value()),
                    primary.id(),
                    primary.name(),
                    secondary.id(),
                    secondary.name(),
                    approach.tca(),
                    miss.getX(),
                    miss.getY(),
                    miss.getZ(),
                    approach.relativeSpeed(),
                    each.maximumPc().value(),
                    each.maximumPc().kind(),
                    pc);
        }
        return addItems(job, batch.size());
    }

    Page<StoredApproach> approaches(long job, String search, PageRequest slice) throws SQLException {
        String from = "FROM approach WHERE job_id = ? AND POSITION(? IN LOWER(CONCAT_WS(' ',"
                + " primary_id, primary_name, secondary_id, secondary_name))) > 0";
        Object[] arguments = {job, Sql.needle(search)};
        return new Page<>(
                sql.slice("SELECT * " + from + " ORDER BY job_id, risk DESC, id", slice, JobTable::approach, arguments),
                sql.count(from, arguments));
    }

    private static StoredApproach approach(Row row) throws SQLException {
        return new StoredApproach(
                row.object("primary"),
                row.object("secondary"),
                row.date("tca"),
                new Vector3D(row.number("radial"), row.number("in_track"), row.number("cross_track")),
                row.number("relative_speed"),
                new MaximumPc(row.number("max_pc"), MaximumPc.Kind.valueOf(row.text("max_pc_kind"))),
                row.optionalNumber("pc"));
    }

    private static Job job(Row row) throws SQLException {
        Optional<ScreeningOrder> screening = row.optionalNumber("duration").isEmpty()
                ? Optional.empty()
                : Optional.of(new ScreeningOrder(
                        row.optionalDate("window_start"),
                        row.number("duration"),
                        row.number("distance"),
                        row.lines("primaries"),
                        row.optionalText("detector"),
                        row.optionalText("covariance"),
                        row.optionalText("every_seconds").map(Long::valueOf).map(Duration::ofSeconds)));
        Job.State state = Job.State.valueOf(row.text("state"));
        return new Job(
                row.id(),
                screening,
                state,
                row.instant("due"),
                state == Job.State.DONE ? 1 : 0,
                row.whole("items"),
                row.lines("remarks"));
    }
}
