<?xml version="1.0" encoding="UTF-8"?>
<!-- The build sets the version from package.json, and the address from its url option. -->
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>3f0a26b8-f264-4f69-90ba-e8e41c9d4398</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>LLR</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="LLR" />
  <Description DefaultValue="Live load reduction, load combinations and service-life factors, with a clause for every number.">
    <Override Locale="fa-IR" Value="کاهش بار زنده، ترکیب بارها و ضریب دوره بهره‌برداری، با بند آیین‌نامه برای هر عدد." />
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png" />
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png" />
  <SupportUrl DefaultValue="https://localhost:3000/index.html" />
  <Hosts>
    <Host Name="Workbook" />
  </Hosts>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html" />
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>

  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <!-- Here and not at the root, so that an Excel without a shared runtime still installs the pane. -->
    <Requirements>
      <bt:Sets DefaultMinVersion="1.1">
        <bt:Set Name="SharedRuntime" MinVersion="1.1" />
      </bt:Sets>
    </Requirements>
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Page.Url" lifetime="long" />
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Script.Url" />
            </Script>
            <Page>
              <SourceLocation resid="Page.Url" />
            </Page>
            <Metadata>
              <SourceLocation resid="Metadata.Url" />
            </Metadata>
            <Namespace resid="Namespace" />
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Start.Title" />
            <Description resid="Start.Text" />
            <LearnMoreUrl resid="Help.Url" />
          </GetStarted>
          <FunctionFile resid="Page.Url" />
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="LLR.Group">
                <Label resid="Group.Label" />
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Control xsi:type="Button" id="LLR.Pane">
                  <Label resid="Pane.Label" />
                  <Supertip>
                    <Title resid="Pane.Label" />
                    <Description resid="Pane.Tip" />
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16" />
                    <bt:Image size="32" resid="Icon.32" />
                    <bt:Image size="80" resid="Icon.80" />
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Page.Url" />
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="LLR.Trace">
                <Label resid="Trace.Label" />
                <Supertip>
                  <Title resid="Trace.Label" />
                  <Description resid="Trace.Tip" />
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon.16" />
                  <bt:Image size="32" resid="Icon.32" />
                  <bt:Image size="80" resid="Icon.80" />
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>traceCell</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png" />
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png" />
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png" />
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Page.Url" DefaultValue="https://localhost:3000/taskpane.html" />
        <bt:Url id="Script.Url" DefaultValue="https://localhost:3000/functions.js" />
        <bt:Url id="Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="fa-IR" Value="https://localhost:3000/functions.fa.json" />
        </bt:Url>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/index.html" />
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Namespace" DefaultValue="LLR" />
        <bt:String id="Group.Label" DefaultValue="LLR" />
        <bt:String id="Start.Title" DefaultValue="LLR is ready">
          <bt:Override Locale="fa-IR" Value="افزونهٔ LLR آماده است" />
        </bt:String>
        <bt:String id="Pane.Label" DefaultValue="Live Loads">
          <bt:Override Locale="fa-IR" Value="بار زنده" />
        </bt:String>
        <bt:String id="Trace.Label" DefaultValue="Trace">
          <bt:Override Locale="fa-IR" Value="ردیابی" />
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Start.Text" DefaultValue="Type =LLR. in a cell, or choose Live Loads on the Home tab.">
          <bt:Override Locale="fa-IR" Value="در یک خانه ‎=LLR.‎ را بنویسید یا در زبانهٔ خانه «بار زنده» را بزنید." />
        </bt:String>
        <bt:String id="Pane.Tip" DefaultValue="Look up members and occupancies, build a formula, or trace a cell to its clauses.">
          <bt:Override Locale="fa-IR" Value="عضوها و کاربری‌ها را بیابید، فرمول بسازید یا یک خانه را تا بندهای آیین‌نامه ردیابی کنید." />
        </bt:String>
        <bt:String id="Trace.Tip" DefaultValue="Show the inputs, steps and clauses behind this cell's LLR result.">
          <bt:Override Locale="fa-IR" Value="ورودی‌ها، گام‌ها و بندهای پشت نتیجهٔ این خانه را نشان می‌دهد." />
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
