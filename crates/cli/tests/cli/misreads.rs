//! Ordinary data that could give a wrong graph: each is read rightly, or gets a warning or an error.

use crate::common::Shell;

#[test]
fn joined_files_lose_no_row() {
    let shell = Shell::with(&[]);
    let stints = "start,took\n8:00,2h\n9:30,1h\nStart,Took\n10:15,5m\n";
    assert_eq!(shell.quietly("degree - --duration took", stints), "1 1 / 2 2 / 3 1");
    assert_eq!(
        shell.quietly(
            "degree - --format bed",
            "chrom\tstart\tend\na\t1\t5\nchrom\tstart\tend\na\t4\t9\n"
        ),
        "1 1 / 2 1"
    );
    let words = "x,y\nant,owl\nbee,cat\nx,y\ncow,ape\n";
    shell.warns("degree - --upper x --lower y", words, &["line 4 repeats the header"]);
    assert_eq!(shell.quietly("degree - --upper x --lower y --header", words), "1 2 / 2 2 / 3 2");
    shell.fails(
        "degree - --upper x --lower y",
        "x,y\nant,owl\ny,x\nbee,cat\n",
        2,
        &["line 3", "another order"],
    );
    let edges = "from,to\nAl,Bo\nFrom,To\nBo,Cy\n";
    shell.warns("degree -", edges, &["line 3 repeats the header"]);
    assert_eq!(shell.quietly("degree - --header", edges), "Al 1 / Bo 2 / Cy 1");
}

#[test]
fn a_skipped_line_that_could_be_a_record_is_told() {
    let shell = Shell::with(&[]);
    shell.fails(
        "degree - --duration took",
        "8:00,2h\nstart,took\n9:00,1h\n",
        2,
        &["line 1", "looks like a record"],
    );
    shell.warns(
        "degree - --upper x --lower y",
        "ant,owl\nx,y\nyak,cat\n",
        &["line 1", "above the header"],
    );
    shell.warns("degree - --open-ends", "3,\nstart,end\n1,5\n", &["line 1", "above the header"]);
    shell.warns("degree - --open-ends", "start;end\n1;2\n;\n", &["line 3", "empty fields"]);
    assert_eq!(shell.quietly("degree -", "Plan for May\nstart;end\n1;2\n;\n"), "1 0");
    shell.warns("degree -", "Al,Bo\nsource,target\nBo,Cy\n", &["line 2 may be a header"]);
}

#[test]
fn columns_past_the_limit_still_count() {
    let row = format!(
        "##fileformat=VCFv4.5\nc\t7\t.\tA\t<*>\t.\t.\t.\tLEN{}\t30\n",
        "\t1".repeat(100_100)
    );
    let shell = Shell::with(&[]);
    assert_eq!(shell.quietly("merge -", &row), "c 7 36 1");
    shell.fails("degree - --group 100000", &row, 2, &["100000 columns"]);
}

#[test]
fn a_bare_duration_is_doubted_on_evidence() {
    let shell = Shell::with(&[]);
    let rows = |title: &str, lengths: [u32; 2]| {
        format!("start,{title}\n9:00,{}\n10:00,{}\n", lengths[0], lengths[1])
    };
    shell.warns(
        "degree - --duration 2",
        rows("StayMinutes", [3600, 7200]),
        &["seconds", "--duration-unit m"],
    );
    shell.warns("degree - --duration 2", rows("stay", [90, 20]), &["--duration-unit"]);
    shell.warns("degree - --duration 2", rows("stay", [120, 60]), &["--duration-unit"]);
    shell.warns(
        "degree - --duration 2",
        "start,hours\n2024-05-01,30\n",
        &["days", "--duration-unit h"],
    );
    assert_eq!(shell.quietly("degree - --duration 2", rows("stay", [5400, 60])), "1 1 / 2 1");
    assert_eq!(shell.quietly("degree - --duration 2", rows("stay_s", [90, 20])), "1 0 / 2 0");
    assert_eq!(
        shell.quietly("degree - --duration 2 --duration-unit m", rows("stay", [90, 20])),
        "1 1 / 2 1"
    );
    shell.warns("degree - --duration 2", rows("LOSDays", [3600, 7200]), &["--duration-unit d"]);
    shell.warns("degree - --duration 2", "start,n\n2024-05-01 0:00,1800\n", &["seconds"]);
    shell.warns("degree - --duration 2", "start,n\n9:00,5:30\n9:10,1-02:00:00\n", &["0:5:30"]);
    for title in ["d", "min_stay"] {
        assert_eq!(shell.quietly("degree - --duration 2", rows(title, [5400, 60])), "1 1 / 2 1");
    }
    shell.fails("degree - --duration-unit m", rows("end", [1, 2]), 2, &["goes with --duration"]);
}

#[test]
fn digits_that_spell_dates_or_times_are_doubted_once_they_are_measured() {
    let shell = Shell::with(&[]);
    let dates = "start,end\n20240225,20240228\n20240302,20240304\n";
    assert_eq!(shell.quietly("degree -", dates), "1 0 / 2 0");
    shell.warns("degree - --gap 3", dates, &["--date-order ymd"]);
    shell.warns("degree - --period 7", dates, &["--date-order ymd"]);
    assert_eq!(shell.quietly("degree - --gap 3 --date-order ymd", dates), "1 1 / 2 1");
    assert_eq!(shell.quietly("degree - --gap 3 --decimal point", dates), "1 0 / 2 0");
    assert_eq!(shell.quietly("find - 20240303 --date-order ymd", dates), "2");
    shell.warns("degree - --gap 3", format!("{dates}20240401,99991231\n"), &["--date-order ymd"]);
    shell.warns("degree - --duration days", "start,days\n20240225,30\n", &["--date-order ymd"]);
    shell.piped("build - --keep-positions -o dates.tsg", dates);
    shell.warns("degree dates.tsg --gap 3", "", &["--date-order ymd"]);
    let times = "start,end\n0900,0955\n1005,1030\n";
    shell.warns("degree - --gap 10", times, &["--hhmm"]);
    assert_eq!(shell.quietly("merge - --gap 10m --hhmm", times), "09:00 10:30 2");
    shell.fails("degree - --hhmm", "start,end\n0900,0975\n", 2, &["line 2", "0975"]);
}

#[test]
fn closed_midnights_are_doubted_where_dates_would_differ() {
    let shell = Shell::with(&[]);
    let rows = "start,end\n2024-01-01 00:00,2024-01-31 00:00\n2024-02-01 00:00,2024-02-09 00:00\n";
    assert_eq!(shell.quietly("degree - --closed", rows), "1 0 / 2 0");
    shell.warns("degree - --closed --gap 0", rows, &["midnight", "--pad 1d"]);
    shell.warns("find - 2024-01-31T12:00 --closed", rows, &["midnight"]);
    assert_eq!(shell.quietly("degree - --pad 1d --gap 0", rows), "1 1 / 2 1");
    shell.piped("build - --closed --keep-positions -o days.tsg", rows);
    shell.warns("degree days.tsg --gap 0", "", &["midnight"]);
    shell.warns("degree -", "start,end\n2024-01-01 00:00,2024-01-01 00:00\n", &["same day"]);
}

#[test]
fn an_open_end_is_on_its_own_side() {
    let shell = Shell::with(&[]);
    shell.fails("degree - --open-ends", "start,end\n1,2\n3,-Infinity\n", 2, &["line 3", "-inf"]);
    assert_eq!(shell.quietly("degree -", "start,end\n-inf,2\n1,inf\n"), "1 1 / 2 1");
    let rows = "day,start,end\n2024-05-01,9:00,10:00\n2024-05-02,,10:00\n";
    shell.warns("degree - --date day --open-ends", rows, &["line 3", "always been"]);
}

#[test]
fn a_column_that_would_keep_records_apart_is_named() {
    let shell = Shell::with(&[]);
    let lessons = "on,start,end\nTue,9:00,10:00\nThursday,9:30,11:00\n";
    shell.warns("degree -", lessons, &["--group \"on\""]);
    assert_eq!(shell.quietly("degree - --group on", lessons), "1 0 / 2 0");
    assert_eq!(shell.quietly("degree -", lessons.replace("Thursday", "Tue")), "1 1 / 2 1");
    shell.warns("degree -", "ref,start,end\nchrX,1,5\nchr2,2,6\n", &["--group \"ref\""]);
    let genes = "chrom,gene,strand,start,end\n1,a,+,1,5\n1,a,+,2,6\n2,b,+,2,6\n";
    shell.warns("degree - --group strand", genes, &["different sequences"]);
    assert_eq!(shell.quietly("degree - --group gene", genes), "1 1 / 2 1 / 3 0");
    shell.warns("degree -", "Chr_Name,start,end\n1,1,5\n2,2,6\n", &["different sequences"]);
}

#[test]
fn a_clock_that_is_put_back_wraps_nothing() {
    let shell = Shell::with(&[]);
    let trips = "start,end\n2024-11-03T01:45-04:00,2024-11-03T01:15-05:00\n2024-11-05T12:00-05:00,2024-11-05T13:00-05:00\n\
                 2024-11-06T02:00-05:00,2024-11-06T02:30-05:00\n";
    assert_eq!(
        shell.quietly("degree - --period 24h --timezone America/New_York", trips),
        "1 1 / 2 0 / 3 1"
    );
    shell.warns("degree - --period 24h", trips, &["line 2", "--timezone"]);
}

#[test]
fn edge_lists_tell_of_headers_and_of_two_spellings() {
    let shell = Shell::with(&[]);
    shell.warns("degree -", "7 2e+05\n200000 8\n", &["2e+05", "two vertices"]);
    shell.warns(
        "degree -",
        "gene1,gene2\ngene_4,gene_7\ngene_7,gene_9\n",
        &["line 1 may be a header"],
    );
    shell.warns("degree -", "parent,child\nparent,Ann\n", &["line 1 may be a header"]);
    assert_eq!(
        shell.quietly("degree -", "node1 node2\nnode2 node3\n"),
        "node1 1 / node2 2 / node3 1"
    );
}

#[test]
fn the_notations_of_other_programs_are_read() {
    let shell = Shell::with(&[]);
    let jobs = "Start|End|Elapsed\n2024-01-01T00:00:10|Unknown|2-01:00:00\n2024-01-03T00:30:00|2024-01-03T00:40:00|00:10:00\n";
    assert_eq!(shell.quietly("degree - --open-ends", jobs), "1 1 / 2 1");
    assert_eq!(shell.quietly("degree - --duration Elapsed", jobs), "1 1 / 2 1");
    let sas = "start,end\n01FEB2024:08:00:00,3feb2024\n04FEB2024,05FEB2024\n";
    for (gap, degrees) in
        [("1D", "1 1 / 2 1"), ("23H", "1 0 / 2 0"), ("1W", "1 1 / 2 1"), ("23H60min", "1 1 / 2 1")]
    {
        assert_eq!(shell.quietly(&format!("degree - --gap {gap}"), sas), degrees);
    }
    shell.fails("degree - --gap 1M", sas, 2, &["1M"]);
    let peaks = "c\t0\t9\ta\t0\t.\t2.5\t9\t1\t4\nc\t5\t20\tb\t0\t.\t3.5\t1\t1\t4\n";
    assert_eq!(shell.quietly("independent-set - --format bed --weight signalValue", peaks), "2");
    assert_eq!(shell.quietly("independent-set - --format bed --weight pvalue", peaks), "1");
}

#[test]
fn the_end_of_a_variant_in_plain_bases_is_used_or_told() {
    let shell = Shell::with(&[]);
    let variant = |info: &str| format!("##fileformat=VCFv4.2\nc\t10\t.\tT\tT\t.\t.\t{info}\n");
    assert_eq!(shell.quietly("merge -", variant("END=40;SVTYPE=DUP")), "c 10 40 1");
    assert_eq!(shell.quietly("merge -", variant("END=900;SVTYPE=TRA")), "c 10 10 1");
    shell.warns("merge -", variant("END=40"), &["line 2", "END"]);
}

#[test]
fn each_component_takes_the_lowest_colours() {
    let rows = "k,start,end\nx,0,9\ny,5,6\nx,1,9\ny,7,8\nx,2,9\nz,0,3\nz,1,2\n";
    assert_eq!(
        Shell::with(&[]).quietly("color - --group k", rows),
        "1 1 / 2 1 / 3 2 / 4 1 / 5 3 / 6 1 / 7 2"
    );
}

#[test]
fn a_weight_that_is_rounded_is_told() {
    let rows = "start,end,w\n0,1,9007199254740993\n";
    Shell::with(&[]).warns("clique - --weight w", rows, &["line 2", "rounded"]);
}
