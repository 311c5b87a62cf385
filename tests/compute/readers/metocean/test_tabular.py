import json

import numpy as np
import pytest

from compute.errors import InputError
from compute.readers.metocean.names import recognise


def hourly(header, *rows):
    return "\n".join([f"time,{header}", *(f"2020-01-13 {hour:02}:00,{row}" for hour, row in enumerate(rows))])


def values(record, quantity):
    return pytest.approx(record.variable(quantity).values.tolist(), nan_ok=True)


def asked(record):
    return {question.setting: question.assumed for question in record.questions}


@pytest.mark.parametrize(
    ("quantity", "names"),
    [
        ("hs", "swh|VHM0|Hs|Hm0|H1/3|Significant Wave Height|sea_surface_wave_significant_height|Sig. wave height"),
        ("tp", "pp1d|VTPK|Tp|Peak wave period|DPD|peakPeriod|Spectral peak period"),
        ("tz", "Tz|Tm02|mp2|VTM02|Mean zero-crossing period|zero-up-crossing period"),
        ("te", "Te|mwp|Tm-10|Tm-1,0|VTM10|energy_period_0"),
        ("wave_direction", "mwd|VMDR|Mean wave direction|sea_surface_wave_from_direction|Dp"),
        (
            "wind_speed",
            "WS|ws100|Wind speed at 100 m|wind_speed_10m|Spd80mN|Ch1_Anem_80.00m_N_Avg|windspeed_100m|WS_ms_Avg",
        ),
        ("wind_speed_std", "Spd80mNStd|WS_80m_SD|wind speed std|Ch1_Anem_80.00m_N_SD"),
        ("wind_direction", "WD|Dir78mS|wind_from_direction|winddirection_100m|Wind Dir"),
        ("wind_east", "u10|u100|eastward_wind"),
        ("current_speed", "Current speed|sea_water_speed|water_spd|ocean_current_velocity"),
        ("water_level", "Water Level|Sea level|sea_surface_height_above_geoid|Verified|Tide"),
        (None, "swell_wave_height|wind_wave_height|hs_swell|shww|Dir78mSStd|Wave direction spread|Spd80mNMin|Hs_flag"),
    ],
)
def test_names(quantity, names):
    assert {name: recognise(name).quantity for name in names.split("|")} == dict.fromkeys(names.split("|"), quantity)


def test_units_in_the_header(read_text):
    record = read_text(hourly("Hs (ft),Wind speed [kn],Current speed (cm/s)", "10,36,50", "20,18,25"))
    assert values(record, "hs") == [3.048, 6.096]
    assert values(record, "wind_speed") == [18.52, 9.26]
    assert values(record, "current_speed") == [0.5, 0.25]
    assert not record.questions


def test_era5_names_fix_the_units_and_components_give_the_wind(read_text):
    record = read_text("# ERA5, 56N 3E\n" + hourly("swh,pp1d,mwd,u10,v10", "2,9,270,5,0", "3,10,280,-3,-4"))
    assert values(record, "wind_speed") == [5, 5]
    assert values(record, "wind_direction") == [270, np.degrees(np.arctan(3 / 4))]
    assert (record.variable("wind_speed").elevation, record.questions) == (10, [])


def test_u10_alone_is_a_speed(read_text):
    assert values(read_text(hourly("U10 (m/s)", "5", "6")), "wind_speed") == [5, 6]


def test_comments_give_units_and_meanings(read_text):
    comments = "#Variable_name;standard_name;long_name;units\n#hs;-;Total wave height;m\n#x1;sea_water_speed;-;cm/s\n"
    record = read_text(comments + hourly("hs,x1", "2,30", "3,40"))
    assert (values(record, "current_speed"), record.questions) == ([0.3, 0.4], [])


def test_99_metres_is_impossible_but_99_degrees_and_999_hectopascals_are_data(read_text):
    record = read_text(hourly("Hs (m),Wind direction (deg),Pressure (hPa)", "99.00,99,999.0", "2,99,999.0", "3,5,1001"))
    assert values(record, "hs") == [np.nan, 2, 3]
    assert values(record, "wind_direction") == [99, 99, 5]
    assert values(record, "air_pressure") == [99900, 99900, 100100]
    assert [(flag.kind, flag.column, flag.count) for flag in record.flags] == [("impossible", "Hs", 1)]


def test_the_mean_of_350_and_10_degrees_is_north(read_text):
    assert read_text(hourly("Wind direction (deg)", "350", "10")).columns()[0].mean == 0


def test_a_code_that_nature_allows_is_asked_about(read_text):
    text = hourly("Wind speed (kn)", "10", "99", "12", "99", "14")
    assert asked(read_text(text)) == {"missing.Wind speed": "99"}
    assert np.isnan(read_text(text).variables[0].values).sum() == 2
    assert np.isfinite(read_text(text, {"missing.Wind speed": "none"}).variables[0].values).all()


def test_doubts_are_asked_and_answers_close_them(read_text):
    text = hourly("Hs,Period,Dir,Battery,Pressure", "10,8,90,12.1,1013", "5,9,180,12.0,1012")
    assert asked(read_text(text)) == {"unit.hs": "m", "column.Period": "tp", "sense.Dir": "from"}
    record = read_text(text, {"unit.hs": "ft", "column.Period": "te", "sense.Dir": "to", "column.Battery": "ignore"})
    assert (values(record, "hs"), values(record, "te")) == ([3.048, 1.524], [8, 9])
    assert values(record, "wave_direction") == [270, 0]
    assert not record.questions and not record.find("Battery")


def test_waves_that_head_along_x_come_from_the_west(read_text):
    record = read_text(hourly("Wave direction (deg)", "0", "90"), {"sense.Wave direction": "cartesian"})
    assert values(record, "wave_direction") == [270, 180]


@pytest.mark.parametrize(
    "text",
    [
        hourly("Hs,Period,x,Wind speed (kn)", "1,8,3,99", "2,9,4,5", "2,9,4,6", "2,9,4,7", "2,9,4,99"),
        "01/02/2020 00:00;1,5\n01/02/2020 01:00;1,6\n",
    ],
)
def test_the_options_given_back_as_settings_change_nothing_and_leave_no_question(read_text, text):
    first = read_text(text)
    again = read_text(text, {option.setting: option.value for option in first.options})
    assert (again.columns(), again.questions) == (first.columns(), [])


def test_a_file_without_a_header_is_mapped_by_the_user(read_text):
    text = "2020-01-13 00:00,1.5,7\n2020-01-13 01:00,1.6,8\n"
    assert set(asked(read_text(text))) == {"column.column 2", "column.column 3"}
    assert values(read_text(text, {"column.column 2": "hs", "unit.column 2": "m"}), "hs") == [1.5, 1.6]


@pytest.mark.parametrize(
    "settings", [{"unit.Hs": "kg"}, {"column.Hs": "height"}, {"timezone": "Mars/Olympus"}, {"column.Hz": "hs"}]
)
def test_a_wrong_setting_is_refused_by_name(read_text, settings):
    with pytest.raises(InputError) as refusal:
        read_text(hourly("Hs (m)", "1", "2"), settings)
    assert refusal.value.field in settings


def test_a_stated_unit_that_the_values_refute_is_asked_about(read_text):
    assert "unit.Hs" in asked(read_text(hourly("Hs (m)", "150", "210", "20")))


def test_a_lake_level_far_above_its_datum_is_kept(read_text):
    record = read_text(hourly("Water level (m)", *(f"174.{n:02}" for n in range(20)), "-999"))
    assert record.columns()[0].count == 20


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Year,Month,Day,Hour,Minute", "2020,1,13,6,0", "2020,1,13,7,0"),
        ("YYYY,MM,DD,HH,MM", "2020,01,13,06,00", "2020,01,13,07,00"),
        ("Year,DOY,HHMM", "2020,13,600", "2020,13,700"),
        ("Date,Time (GMT)", "2020/01/13,06:00", "2020/01/13,07:00"),
        ("Date,Hour", "20200113,6", "20200113,7"),
        ("Date,Time", "1/13/2020,6:00 AM", "1/13/2020,7:00 AM"),
        ("time", "1578895200", "1578898800"),
        ("timestamp", "1578895200000", "1578898800000"),
        ("time", "43843.25", "43843.2916666667"),
        ("time", "737803.25", "737803.2916666667"),
        ("time (hours since 2020-01-13 00:00)", "6", "7"),
        ("Time (UTC+2)", "2020-01-13 08:00", "2020-01-13 09:00"),
        ("Time (Europe/Oslo)", "2020-01-13 07:00", "2020-01-13 08:00"),
        ("# Time zone: UTC-5\nTime", "2020-01-13 01:00", "2020-01-13 02:00"),
        ("Time,Time zone", "2020-01-13 01:00,EST", "2020-01-13 03:00,EDT"),
        ("local time,time UTC", "2020-01-13 09:00,2020-01-13 06:00", "2020-01-13 10:00,2020-01-13 07:00"),
    ],
)
def test_ways_to_give_the_time(read_text, header, first, second):
    record = read_text(f"{header},Hs (m)\n{first},1.5\n{second},2.5\n")
    assert record.times.astype(str).tolist() == ["2020-01-13T06:00:00", "2020-01-13T07:00:00"]
    assert not record.questions


def test_day_or_month_first(read_text):
    text = "Date,Hs (m)\n02/01/2020,1\n02/02/2020,2\n02/03/2020,3\n"
    assert asked(read_text(text)) == {"dates": "month-first"}
    assert read_text(text, {"dates": "day-first"}).times[-1] == np.datetime64("2020-03-02")
    assert not read_text(text.replace("Date", "Date (dd/mm/yyyy)")).questions
    with pytest.raises(InputError, match="is not a date written"):
        read_text("Date,Hs (m)\n13/01/2020,1\n14/01/2020,2\n01/15/2020,3\n")


def test_local_time_is_asked_about_and_the_repeated_hour_is_kept(read_text):
    text = "Time (local),Hs (m)\n" + "".join(f"2020-10-25 0{hour}:00,{n}\n" for n, hour in enumerate("1223"))
    assert "timezone" in asked(read_text(text))
    record = read_text(text, {"timezone": "Europe/Berlin"})
    assert (record.times == np.datetime64("2020-10-24T23") + np.arange(4)).all()


def test_titles_that_name_two_zones_are_asked_about(read_text):
    assert asked(read_text("Site Timezone,-8,Data Timezone,0\n" + hourly("Hs (m)", "1", "2"))) == {"timezone": "UTC"}


def test_a_table_of_site_facts_above_the_record_is_not_its_header(read_text):
    record = read_text("latitude,longitude\n54.5,10.2\n\n" + hourly("Hs (m)", "1", "2", "3"))
    assert values(record, "hs") == [1, 2, 3]


def test_a_part_of_the_sea_is_not_taken_for_the_whole(read_text):
    record = read_text(hourly("Hs (swell) (m),Hs (m),Average (zero crossing) wave period (s)", "1,2,5", "1,3,6"))
    assert (values(record, "hs"), values(record, "tz"), record.questions) == ([2, 3], [5, 6], [])
    assert not read_text(hourly("Hs (swell) (m),Tp (s)", "1,8", "2,9")).find("hs")


def test_bare_columns_of_year_month_day_and_hour(read_text):
    record = read_text("2020 1 13 0 12 1.5\n2020 1 13 1 14 1.6\n")
    assert (record.times[1], len(record.variables)) == (np.datetime64("2020-01-13T01"), 2)


def test_repeated_and_unreadable_times_are_counted(read_text):
    text = hourly("Hs (m)", "1", "2", "3") + "\n2020-01-13 01:00,2\n2020-01-13 02:00,9\n2020-02-31 00:00,4"
    record = read_text(text)
    assert values(record, "hs") == [1, 2, 3]
    assert [flag.count for flag in record.flags if flag.kind == "dropped"] == [1, 2, 1]
    assert values(read_text(text, {"repeats": "last"}), "hs") == [1, 2, 9]


def test_a_short_row_between_spaces_is_not_shifted_into_the_wrong_column(read_text):
    rows = ["00:00 1.5 8", "01:00     9", "02:00 1.7 8", "03:00 1.8 8"]
    record = read_text("time Hs(m) Tp(s)\n" + "".join(f"2020-01-13 {row}\n" for row in rows))
    assert values(record, "hs") == [1.5, 1.7, 1.8]
    assert any("line 3" in flag.message for flag in record.flags)


def test_points_stacked_in_one_table(read_text):
    rows = [f"2020-01-13 0{hour}:00,{lat},3,{lat - 50 + hour}" for hour in (0, 1) for lat in (55, 56)]
    text = "\n".join(["valid_time,latitude,longitude,swh", *rows])
    assert "point" in asked(read_text(text))
    assert values(read_text(text, {"point": "55.1N 3E"}), "hs") == [5, 6]


def test_depths_stacked_in_one_table(read_text):
    rows = [f"2020-01-13 0{hour}:00,{depth},{depth + hour},90" for hour in (0, 1) for depth in (5, 10)]
    text = "\n".join(["Date Time,Depth (m),Speed (cm/s),Dir (true)", *rows])
    assert asked(read_text(text)) == {"depth": "5"}
    assert values(read_text(text, {"depth": "10"}), "current_speed") == [0.1, 0.11]
    assert [speed.elevation for speed in read_text(text, {"depth": "all"}).find("current_speed")] == [-5, -10]


def test_web_services(read_text):
    stamps = ["2020-01-13T00:00", "2020-01-13T01:00"]
    gauge = {"metadata": {}, "data": [{"t": t, "v": "1.25", "s": "0.01", "f": "0,0,0,0", "q": "v"} for t in stamps]}
    assert values(read_text(json.dumps(gauge), {"unit.v": "m"}), "water_level") == [1.25, 1.25]
    model = {"hourly_units": {"wind_speed_10m": "km/h"}, "hourly": {"time": stamps, "wind_speed_10m": [36, None]}}
    assert values(read_text(json.dumps(model)), "wind_speed") == [10, np.nan]
