/* Stands in for java.exe in WindowsLauncherIT. cmd.exe treats a batch file differently, so this is a real program. */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

static void record(FILE *log, const wchar_t *text, char end) {
    char utf8[8192] = "";
    WideCharToMultiByte(CP_UTF8, 0, text ? text : L"", -1, utf8, sizeof utf8, NULL, NULL);
    fprintf(log, "%s%c", utf8, end);
}

static int has(const wchar_t *word) {
    return wcsstr(GetCommandLineW(), word) != NULL;
}

static int exists(const wchar_t *file) {
    return GetFileAttributesW(file) != INVALID_FILE_ATTRIBUTES;
}

int wmain(int count, wchar_t **words) {
    /* Each start is one line: ML_COMMAND_LINE and then the words, with tabs between them. */
    FILE *log = fopen("starts", "ab");
    record(log, _wgetenv(L"ML_COMMAND_LINE"), '\t');
    for (int i = 0; i < count; i++) {
        record(log, words[i], i + 1 < count ? '\t' : '\n');
    }
    fclose(log);

    if (exists(L"old-java")) {
        fputs("openjdk version \"11.0.2\"\n", stderr);
        return has(L"--enable-native-access");
    }
    if (has(L"ClassArchiveMaker")) {
        FILE *archive = _wfopen(words[count - 1], L"wb");
        return !archive || fputs(exists(L"no-archives") ? "" : "classes", archive) < 0;
    }
    if (has(L"CheckoutMain") && exists(L"changed")) {
        return 75;
    }
    return has(L"nonsense") ? 2 : 0;
}
