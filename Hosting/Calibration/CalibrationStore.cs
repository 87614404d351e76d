using System.Text;
using Microsoft.Extensions.Logging;
using Porch.Input;
using Porch.Layout;

namespace Porch.Hosting;

/// <summary>The file that keeps a calibration between runs. A fault in it is logged, and never stops the app.</summary>
internal sealed partial class CalibrationStore(string path, Size glass, CalibrationImport import, ILogger log)
{
    /// <summary>The stored calibration, or null if there is none that can be used.</summary>
    public TouchCalibration? Load()
    {
        var found = Inspect();
        if (found.IsDamaged)
        {
            SetAside(found.Problem!);
        }
        else if (found.Problem is not null)
        {
            LogUnused(log, found.Problem);
        }

        return found.Calibration;
    }

    public bool TrySave(TouchCalibration calibration)
    {
        // It is looked at again, since another program may have written it meanwhile.
        var found = Inspect(isSaving: true);
        if (found.MustBeKept || (found.IsDamaged && !SetAside(found.Problem!)))
        {
            LogNotSaved(log, found.Problem!);
            return false;
        }

        try
        {
            DurableFile.Replace(path, Encoding.UTF8.GetBytes(new CalibrationFile(calibration, glass).ToJson()));
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            LogNotSaved(log, $"{path}: {failure.Message}");
            return false;
        }
    }

    private Finding Inspect(bool isSaving = false)
    {
        try
        {
            string text = TextFile.Read(path, "touch calibration", CalibrationFile.MaxBytes);
            if (TryParseForeign(text) is { } foreign)
            {
                return isSaving
                    ? new Finding(Problem: $"{path}: it is not Porch's. Name it as touch.importCalibration.", MustBeKept: true)
                    : Convert(foreign);
            }

            var root = JsonFile.Parse(text, path);
            if (CalibrationFile.IsNewer(root))
            {
                return new Finding(Problem: $"{path}: a newer Porch wrote it, so it is left as it is.", MustBeKept: true);
            }

            var file = CalibrationFile.Read(root);
            return file.Glass == glass
                ? new Finding(file.Calibration)
                : new Finding(Problem: $"{path}: it was made on a {file.Glass} glass, and this one is {glass}.");
        }
        catch (PorchConfigurationException failure)
        {
            return failure.InnerException switch
            {
                FileNotFoundException or DirectoryNotFoundException => default,
                null => new Finding(Problem: failure.Message, IsDamaged: true),

                // It could not be read, so it may be sound.
                _ => new Finding(Problem: failure.Message, MustBeKept: true),
            };
        }
    }

    private ForeignCalibration? TryParseForeign(string text)
    {
        try
        {
            return ForeignCalibration.Parse(text, path);
        }
        catch (PorchConfigurationException)
        {
            return null;
        }
    }

    private Finding Convert(ForeignCalibration foreign)
    {
        try
        {
            return new Finding(import.Convert(foreign));
        }
        catch (PorchConfigurationException failure)
        {
            return new Finding(Problem: failure.Message);
        }
    }

    private bool SetAside(string problem)
    {
        try
        {
            LogSetAside(log, problem, DurableFile.SetAside(path, ".damaged"));
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            LogUnused(log, $"{problem} It cannot be set aside: {failure.Message}");
            return false;
        }
    }

    [LoggerMessage(LogLevel.Warning, "The stored touch calibration is not used. {Problem}")]
    private static partial void LogUnused(ILogger log, string problem);

    [LoggerMessage(LogLevel.Warning, "The stored touch calibration is damaged. {Problem} It is set aside as {Aside}.")]
    private static partial void LogSetAside(ILogger log, string problem, string aside);

    [LoggerMessage(LogLevel.Warning, "The new touch calibration is not saved, and lasts until the app stops. {Problem}")]
    private static partial void LogNotSaved(ILogger log, string problem);

    private readonly record struct Finding(
        TouchCalibration? Calibration = null, string? Problem = null, bool IsDamaged = false, bool MustBeKept = false);
}
