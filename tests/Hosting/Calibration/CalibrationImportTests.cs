using System.Text;
using static Porch.Hosting.Tests.CalibrationBench;

namespace Porch.Hosting.Tests;

/// <summary>Every file here is for <see cref="Turned"/>: X runs up the native glass and Y across it, from 200 to 3900.</summary>
public class CalibrationImportTests
{
    private const string Import = "\"importCalibration\": \"foreign\"";
    private const string Portrait = "0 4251 -882965 -5668 0 22072348 65536";
    private const string Landscape = "-5668 0 22072348 0 -4251 16546069 65536 320 240";
    private const string Matrix = "0 1.107027 -0.054054 -1.107027 0 1.054054";

    [Theory]
    [InlineData(Portrait, Rotation.None)]
    [InlineData(Portrait + " 240 320 1", Rotation.Clockwise90)]
    [InlineData(Portrait + " 240 320 3", Rotation.Clockwise270)]
    [InlineData("0 8502 -1733162 -11336 0 44177464 65536 480 640 0", Rotation.None)]
    [InlineData(Landscape + " 0", Rotation.Clockwise90)]
    [InlineData(Landscape + " 1", Rotation.Clockwise180)]
    [InlineData(Landscape + " 3", Rotation.None)]
    [InlineData(Landscape, Rotation.Clockwise270, 90)]
    [InlineData(Matrix, Rotation.None)]
    [InlineData("-1.107027 0 1.054054 0 -1.107027 1.054054", Rotation.Clockwise90, 90)]
    public void An_imported_calibration_puts_the_touch_under_the_finger(string content, Rotation rotation, int? frame = null)
    {
        using var bench = new CalibrationBench(frame is null ? Import : $"{Import}, \"importRotation\": {frame}");
        File.WriteAllText(bench.PathOf("foreign"), content, Encoding.Unicode);
        using var app = bench.Start(Turned, rotation);

        Assert.InRange(WorstMiss(app), 0, 1);
        Assert.Empty(Warnings(app));
    }

    [Theory]
    [InlineData("# old: 1 0 0 0 1 0\r\nACTION==\"add\", ENV{LIBINPUT_CALIBRATION_MATRIX}=\"" + Matrix + "\"\r\n")]
    [InlineData("E: LIBINPUT_CALIBRATION_MATRIX=" + Matrix)]
    [InlineData("Section \"InputClass\"\n  Option \"CalibrationMatrix\" \"" + Matrix + " 0 0 1\"\nEndSection")]
    [InlineData("libinput Calibration Matrix (281):\t0, 1.107027, -0.054054, -1.107027, 0, 1.054054, 0, 0, 1\n"
        + "libinput Calibration Matrix Default (282):\t1, 0, 0, 0, 1, 0, 0, 0, 1")]
    [InlineData("0 1,107027 \u22120,054054\n-1,107027\u00A00 1,054054")]
    [InlineData("0,1.107027,-0.054054,-1.107027,0,1.054054")]
    public void A_matrix_reads_in_each_form_that_it_is_found_in(string content) =>
        Assert.Equal([0, 1.107027, -0.054054, -1.107027, 0, 1.054054], ForeignCalibration.Parse(content, "f").Matrix);

    [Theory]
    [InlineData("", "found 0 numbers")]
    [InlineData("0 4251 -882965 -5668 0 22072348", "needs a divisor")]
    [InlineData("0 4251 -882965 -5668 0 22072348 0", "the divisor must be other than 0")]
    [InlineData("0 4251 -882965 -5668 0 22072348 655", "outside the 240x320 glass")]
    [InlineData(Portrait + " 240 320 4", "the rotation must be from 0 to 3")]
    [InlineData(Landscape, "Set touch.importRotation")]
    [InlineData("1 1 0 1 1 0", "onto a line")]
    [InlineData("1 0 0 0 NaN 0", "not \"NaN\"")]
    [InlineData("CalibrationMatrix 1 0 0 0 1 0\nCalibrationMatrix " + Matrix, "differs from the one on line 1")]
    public void A_wrong_file_is_refused_with_its_cause(string content, string cause)
    {
        using var bench = new CalibrationBench(Import);
        File.WriteAllText(bench.PathOf("foreign"), content);

        Assert.Contains(cause, Assert.Throws<PorchConfigurationException>(() => bench.Start()).Message);
    }

    [Fact]
    public void A_rotation_that_has_to_be_assumed_is_reported()
    {
        using var bench = new CalibrationBench(Import);
        File.WriteAllText(bench.PathOf("foreign"), Matrix);
        using var app = bench.Start(Turned, Rotation.Clockwise180);

        Assert.Contains("importRotation", Assert.Single(app.Log));
        Assert.InRange(WorstMiss(app), 0, 1);
    }

    [Fact]
    public void A_stored_calibration_takes_the_imported_ones_place_and_leaves_its_file_alone()
    {
        using var bench = new CalibrationBench($"{Import}, \"calibration\": \"touch.json\"");
        File.WriteAllText(bench.PathOf("foreign"), Portrait);
        using (var first = bench.Start())
        {
            Assert.Equal(CalibrationResult.Saved, bench.Calibrate(first));
        }

        using var app = bench.Start();
        Assert.InRange(WorstMiss(app), 0, 1);
        Assert.Equal(Portrait, File.ReadAllText(bench.PathOf("foreign")));
    }
}
