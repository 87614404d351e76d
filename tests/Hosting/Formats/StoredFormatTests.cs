using System.Text.Json;

namespace Porch.Hosting.Tests;

/// <summary>
/// What users stored with a release opens in every later one. The files in each Version folder are as that version wrote or
/// read them: add to them, but never edit one to make a test pass. The calibration file's test is beside its store.
/// </summary>
public sealed class StoredFormatTests : IDisposable
{
    private static readonly string Folder = Repository.PathOf("tests/Hosting/Formats/Version1");

    private readonly AppRunner _runner = new();

    public static TheoryData<string> DeviceFiles =>
        [.. Directory.GetFiles(Path.Combine(Folder, "devices")).Select(Path.GetFileName)];

    public void Dispose() => _runner.Dispose();

    [Theory]
    [MemberData(nameof(DeviceFiles))]
    public async Task A_device_file_still_brings_its_board_up(string name)
    {
        Copy($"devices/{name}", "device.json");

        int code = await _runner.RunAsync(
            "--headless --device @device.json --png @end.png",
            app => app.Root = new Label { Background = Rendering.Color.White });

        Assert.Equal(0, code);
        Assert.Equal(Rendering.Color.White, _runner.ReadPicture("end.png")[5, 5]);
    }

    [Fact]
    public async Task A_script_still_plays_and_the_trace_and_report_keep_their_fields()
    {
        var (clicks, slider, box) = (0, new Slider(), new TextBox());
        Copy("script.txt", "script.txt");

        int code = await _runner.RunAsync(
            "--headless --script @script.txt --trace @trace.jsonl --report @report.json",
            app => app.Root = new Column { new Button("Go", () => clicks++), slider, box });

        Assert.Equal((0, 2, 100, "a # b"), (code, clicks, Math.Round(slider.Value), box.Text));
        Assert.Empty(FieldsOfLines(Path.Combine(Folder, "trace.jsonl")).Except(FieldsOfLines(_runner.PathOf("trace.jsonl"))));
        Assert.Empty(
            Fields(JsonDocument.Parse(File.ReadAllText(Path.Combine(Folder, "report.json"))).RootElement)
                .Except(Fields(_runner.Report)));
    }

    private static IEnumerable<string> FieldsOfLines(string path) =>
        File.ReadLines(path).Select(line => string.Join(' ', Fields(JsonDocument.Parse(line).RootElement)));

    private static IEnumerable<string> Fields(JsonElement element, string path = "") => element.ValueKind switch
    {
        JsonValueKind.Object => element.EnumerateObject().SelectMany(field => Fields(field.Value, $"{path}/{field.Name}")),
        JsonValueKind.Array => element.EnumerateArray().SelectMany(item => Fields(item, path)).Append($"{path}:Array"),
        var kind => [$"{path}:{kind}"],
    };

    private void Copy(string fixture, string name) => File.Copy(Path.Combine(Folder, fixture), _runner.PathOf(name));
}
