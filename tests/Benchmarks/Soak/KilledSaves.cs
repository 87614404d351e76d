using System.Diagnostics;
using Microsoft.Extensions.Logging.Abstractions;
using Porch.Hosting;
using Porch.Input;

namespace Porch.Benchmarks;

/// <summary>Kills a process that does nothing but save two calibrations in turn, and reads what it leaves.</summary>
internal static class KilledSaves
{
    public const string SaverCommand = "save-until-killed";

    private const int Kills = 100;

    private static readonly Size Glass = new(240, 320);
    private static readonly TouchCalibration[] Two =
        [new(0.0625, 0, -8, 0, 0.125, -4), new(0, -0.078125, 250.5, 0.09375, 0, -17.25)];

    /// <summary>Prints the counts, and returns the exit code.</summary>
    public static int Print()
    {
        var folder = Directory.CreateTempSubdirectory("porch-");
        string path = Path.Combine(folder.FullName, "calibration.json");
        var (random, found, midWrite) = (new Random(6), new int[Two.Length + 1], 0);
        for (int kill = 0; kill < Kills; kill++)
        {
            string[] arguments = [typeof(KilledSaves).Assembly.Location, SaverCommand, path];
            using var saver = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
            _ = saver.StandardOutput.ReadLine() ?? throw new IOException($"The saver cannot write {path}.");
            Thread.Sleep(random.Next(20));
            saver.Kill();
            saver.WaitForExit();
            midWrite += folder.GetFiles("*.new").Length;
            found[1 + Array.FindIndex(Two, each => Equals(each, StoreAt(path).Load()))]++;
        }

        folder.Delete(recursive: true);
        Console.WriteLine($"{Kills} kills, {midWrite} in mid-write: {found[1]} left one calibration, {found[2]} the other.");
        Console.WriteLine($"Lost or damaged: {found[0]}.");
        return found[0] == 0 ? 0 : 1;
    }

    /// <summary>Prints a line once both have been saved. It gives up after a minute, in case the killer has gone.</summary>
    public static int Save(string path)
    {
        var (store, running) = (StoreAt(path), Stopwatch.StartNew());
        for (int turn = 0; running.Elapsed < TimeSpan.FromMinutes(1) && store.TrySave(Two[turn % 2]); turn++)
        {
            if (turn == 1)
            {
                Console.WriteLine("saving");
            }
        }

        return 1;
    }

    private static CalibrationStore StoreAt(string path)
    {
        var import = new CalibrationImport(new Orientation(Glass, Rotation.None), Glass, null, NullLogger.Instance);
        return new CalibrationStore(path, Glass, import, NullLogger.Instance);
    }
}
