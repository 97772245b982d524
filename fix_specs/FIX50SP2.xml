<!-- Written by scripts/generate-dictionaries from venue/fix/dictionary/*.txt. Do not edit. -->
<fix type="FIX" major="5" minor="0" servicepack="2">
<header><field name="BeginString" required="Y"/><field name="BodyLength" required="Y"/><field name="MsgType" required="Y"/><field name="ApplVerID" required="N"/><field name="ApplExtID" required="N"/><field name="CstmApplVerID" required="N"/><field name="SenderCompID" required="Y"/><field name="TargetCompID" required="Y"/><field name="OnBehalfOfCompID" required="N"/><field name="DeliverToCompID" required="N"/><field name="SecureDataLen" required="N"/><field name="SecureData" required="N"/><field name="MsgSeqNum" required="Y"/><field name="SenderSubID" required="N"/><field name="SenderLocationID" required="N"/><field name="TargetSubID" required="N"/><field name="TargetLocationID" required="N"/><field name="OnBehalfOfSubID" required="N"/><field name="OnBehalfOfLocationID" required="N"/><field name="DeliverToSubID" required="N"/><field name="DeliverToLocationID" required="N"/><field name="PossDupFlag" required="N"/><field name="PossResend" required="N"/><field name="SendingTime" required="Y"/><field name="OrigSendingTime" required="N"/><field name="XmlDataLen" required="N"/><field name="XmlData" required="N"/><field name="MessageEncoding" required="N"/><field name="LastMsgSeqNumProcessed" required="N"/><group name="NoHops" required="N"><field name="HopCompID" required="N"/><field name="HopSendingTime" required="N"/><field name="HopRefID" required="N"/></group></header>
<trailer><field name="SignatureLength" required="N"/><field name="Signature" required="N"/><field name="CheckSum" required="Y"/></trailer>
<messages>
<message name="Heartbeat" msgtype="0" msgcat="admin"><field name="TestReqID" required="N"/></message>
<message name="TestRequest" msgtype="1" msgcat="admin"><field name="TestReqID" required="Y"/></message>
<message name="ResendRequest" msgtype="2" msgcat="admin"><field name="BeginSeqNo" required="Y"/><field name="EndSeqNo" required="Y"/></message>
<message name="Reject" msgtype="3" msgcat="admin"><field name="RefSeqNum" required="Y"/><field name="RefTagID" required="N"/><field name="RefMsgType" required="N"/><field name="RefApplVerID" required="N"/><field name="RefApplExtID" required="N"/><field name="RefCstmApplVerID" required="N"/><field name="SessionRejectReason" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="SequenceReset" msgtype="4" msgcat="admin"><field name="GapFillFlag" required="N"/><field name="NewSeqNo" required="Y"/></message>
<message name="Logout" msgtype="5" msgcat="admin"><field name="SessionStatus" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="Logon" msgtype="A" msgcat="admin"><field name="EncryptMethod" required="Y"/><field name="HeartBtInt" required="Y"/><field name="RawDataLength" required="N"/><field name="RawData" required="N"/><field name="ResetSeqNumFlag" required="N"/><field name="NextExpectedMsgSeqNum" required="N"/><field name="MaxMessageSize" required="N"/><field name="TestMessageIndicator" required="N"/><field name="Username" required="N"/><field name="Password" required="N"/><field name="NewPassword" required="N"/><field name="EncryptedPasswordMethod" required="N"/><field name="EncryptedPasswordLen" required="N"/><field name="EncryptedPassword" required="N"/><field name="EncryptedNewPasswordLen" required="N"/><field name="EncryptedNewPassword" required="N"/><field name="SessionStatus" required="N"/><field name="DefaultApplVerID" required="Y"/><field name="DefaultApplExtID" required="N"/><field name="DefaultCstmApplVerID" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><group name="NoMsgTypes" required="N"><field name="RefMsgType" required="N"/><field name="MsgDirection" required="N"/><field name="RefApplVerID" required="N"/><field name="RefCstmApplVerID" required="N"/></group></message>
<message name="XMLnonFIX" msgtype="n" msgcat="admin" supported="N"><field name="Text" required="N"/></message>
<message name="NewOrderSingle" msgtype="D" msgcat="app"><field name="ClOrdID" required="Y"/><field name="OrderRequestID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><field name="DuplicateClOrdIDIndicator" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="TradeOriginationDate" required="N"/><field name="TradeDate" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="DayBookingInst" required="N"/><field name="BookingUnit" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="PreAllocGrp" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="CashMargin" required="N"/><field name="ClearingFeeIndicator" required="N"/><field name="HandlInst" required="N"/><field name="ExecInst" required="N"/><field name="AuctionInstruction" required="N"/><field name="MinQty" required="N"/><field name="MinQtyMethod" required="N"/><field name="MatchIncrement" required="N"/><field name="MaxPriceLevels" required="N"/><field name="MaximumPriceDeviation" required="N"/><component name="ValueChecksGrp" required="N"/><component name="MatchingInstructions" required="N"/><field name="SelfMatchPreventionID" required="N"/><field name="SelfMatchPreventionInstruction" required="N"/><component name="DisplayInstruction" required="N"/><component name="DisclosureInstructionGrp" required="N"/><field name="MaxFloor" required="N"/><field name="MarketSegmentID" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><field name="ExDestinationType" required="N"/><component name="TrdgSesGrp" required="N"/><field name="ProcessCode" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="PrevClosePx" required="N"/><field name="Side" required="Y"/><field name="ShortMarkingExemptIndicator" required="N"/><field name="ShortSaleExemptionReason" required="N"/><field name="LocateReqd" required="N"/><field name="TransactTime" required="Y"/><component name="Stipulations" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="Y"/><field name="OrdType" required="Y"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="CurrentWorkingPrice" required="N"/><field name="PriceProtectionScope" required="N"/><field name="StopPx" required="N"/><component name="TriggeringInstruction" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="TradePriceNegotiationMethod" required="N"/><field name="UpfrontPriceType" required="N"/><field name="UpfrontPrice" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="SolicitedFlag" required="N"/><field name="CopyMsgIndicator" required="N"/><field name="IOIID" required="N"/><field name="QuoteID" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="GTBookingInst" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><component name="CommissionData" required="N"/><component name="CommissionDataGrp" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="TradingCapacity" required="N"/><field name="RegulatoryReportType" required="N"/><field name="PreTradeAnonymity" required="N"/><field name="TradePublishIndicator" required="N"/><field name="CustOrderCapacity" required="N"/><component name="OrderAttributeGrp" required="N"/><field name="ForexReq" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><component name="RateSource" required="N"/><field name="OffshoreIndicator" required="N"/><field name="BookingType" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Price2" required="N"/><field name="ClearingAccountType" required="N"/><field name="PositionEffect" required="N"/><field name="CoveredOrUncovered" required="N"/><field name="MaxShow" required="N"/><component name="PegInstructions" required="N"/><component name="DiscretionInstructions" required="N"/><field name="TargetStrategy" required="N"/><component name="StrategyParametersGrp" required="N"/><field name="TargetStrategyParameters" required="N"/><field name="ParticipationRate" required="N"/><field name="CancellationRights" required="N"/><field name="MoneyLaunderingStatus" required="N"/><field name="RegistID" required="N"/><field name="Designation" required="N"/><field name="ManualOrderIndicator" required="N"/><field name="CustDirectedOrder" required="N"/><field name="ReceivedDeptID" required="N"/><field name="CustOrderHandlingInst" required="N"/><field name="OrderHandlingInstSource" required="N"/><field name="OrderOrigination" required="N"/><field name="ContraOrderOrigination" required="N"/><field name="OriginatingDeptID" required="N"/><field name="ReceivingDeptID" required="N"/><field name="RoutingArrangmentIndicator" required="N"/><field name="ContraRoutingArrangmentIndicator" required="N"/><field name="AffiliatedFirmsTradeIndicator" required="N"/><field name="OwnerType" required="N"/><component name="TrdRegTimestamps" required="N"/><component name="TrdRegPublicationGrp" required="N"/><field name="TradeReportingIndicator" required="N"/><field name="RefOrderID" required="N"/><field name="RefOrderIDSource" required="N"/><field name="ThrottleInst" required="N"/><field name="RefClOrdID" required="N"/><field name="AuctionType" required="N"/><field name="AuctionAllocationPct" required="N"/></message>
<message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app"><field name="OrderID" required="N"/><field name="OrderRequestID" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="TradeOriginationDate" required="N"/><field name="TradeDate" required="N"/><field name="OrigClOrdID" required="N"/><field name="ClOrdID" required="Y"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><field name="DuplicateClOrdIDIndicator" required="N"/><field name="ListID" required="N"/><field name="OrigOrdModTime" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="DayBookingInst" required="N"/><field name="BookingUnit" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="PreAllocGrp" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="CashMargin" required="N"/><field name="ClearingFeeIndicator" required="N"/><field name="HandlInst" required="N"/><field name="ExecInst" required="N"/><field name="AuctionInstruction" required="N"/><field name="MinQty" required="N"/><field name="MinQtyMethod" required="N"/><field name="MatchIncrement" required="N"/><field name="MaxPriceLevels" required="N"/><field name="MaximumPriceDeviation" required="N"/><component name="ValueChecksGrp" required="N"/><component name="MatchingInstructions" required="N"/><field name="SelfMatchPreventionID" required="N"/><field name="SelfMatchPreventionInstruction" required="N"/><component name="DisplayInstruction" required="N"/><component name="DisclosureInstructionGrp" required="N"/><field name="MaxFloor" required="N"/><field name="MarketSegmentID" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><field name="ExDestinationType" required="N"/><component name="TrdgSesGrp" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><field name="ShortMarkingExemptIndicator" required="N"/><field name="ShortSaleExemptionReason" required="N"/><field name="TransactTime" required="N"/><component name="Stipulations" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="Y"/><field name="OrdType" required="N"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="CurrentWorkingPrice" required="N"/><field name="PriceProtectionScope" required="N"/><field name="StopPx" required="N"/><component name="TriggeringInstruction" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><component name="PegInstructions" required="N"/><component name="DiscretionInstructions" required="N"/><field name="TargetStrategy" required="N"/><component name="StrategyParametersGrp" required="N"/><field name="TargetStrategyParameters" required="N"/><field name="ParticipationRate" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="SolicitedFlag" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="GTBookingInst" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><component name="CommissionData" required="N"/><component name="CommissionDataGrp" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="TradingCapacity" required="N"/><field name="PreTradeAnonymity" required="N"/><field name="TradePublishIndicator" required="N"/><field name="CustOrderCapacity" required="N"/><component name="OrderAttributeGrp" required="N"/><field name="ForexReq" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><component name="RateSource" required="N"/><field name="OffshoreIndicator" required="N"/><field name="BookingType" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Price2" required="N"/><field name="ClearingAccountType" required="N"/><field name="PositionEffect" required="N"/><field name="CoveredOrUncovered" required="N"/><field name="MaxShow" required="N"/><field name="LocateReqd" required="N"/><field name="CancellationRights" required="N"/><field name="MoneyLaunderingStatus" required="N"/><field name="RegistID" required="N"/><field name="Designation" required="N"/><field name="ManualOrderIndicator" required="N"/><field name="CustDirectedOrder" required="N"/><field name="ReceivedDeptID" required="N"/><field name="CustOrderHandlingInst" required="N"/><field name="OrderHandlingInstSource" required="N"/><field name="OrderOrigination" required="N"/><field name="ContraOrderOrigination" required="N"/><field name="OriginatingDeptID" required="N"/><field name="ReceivingDeptID" required="N"/><field name="RoutingArrangmentIndicator" required="N"/><field name="ContraRoutingArrangmentIndicator" required="N"/><field name="OwnerType" required="N"/><field name="OrderOwnershipIndicator" required="N"/><component name="TrdRegTimestamps" required="N"/><field name="ThrottleInst" required="N"/><field name="AuctionType" required="N"/><field name="AuctionAllocationPct" required="N"/><field name="ReleaseInstruction" required="N"/><field name="ReleaseQty" required="N"/></message>
<message name="OrderCancelRequest" msgtype="F" msgcat="app"><field name="OrderRequestID" required="N"/><field name="OrigClOrdID" required="N"/><field name="OrderID" required="N"/><field name="ClOrdID" required="Y"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><field name="ListID" required="N"/><field name="OrigOrdModTime" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="Parties" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="MarketSegmentID" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="N"/><component name="OrderQtyData" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderStatusRequest" msgtype="H" msgcat="app"><field name="OrderID" required="N"/><field name="ClOrdID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><component name="Parties" required="N"/><field name="OrdStatusReqID" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="MarketSegmentID" required="N"/><field name="Side" required="N"/></message>
<message name="ExecutionReport" msgtype="8" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="OrderID" required="Y"/><field name="OrderRequestID" required="N"/><field name="MassOrderRequestID" required="N"/><field name="SecondaryOrderID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="SecondaryExecID" required="N"/><field name="ClOrdID" required="N"/><field name="QuoteMsgID" required="N"/><field name="OrigClOrdID" required="N"/><field name="ClOrdLinkID" required="N"/><field name="MDEntryID" required="N"/><field name="QuoteRespID" required="N"/><field name="OrdStatusReqID" required="N"/><field name="MassStatusReqID" required="N"/><field name="HostCrossID" required="N"/><field name="TotNumReports" required="N"/><field name="LastRptRequested" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="TradeOriginationDate" required="N"/><component name="ContraGrp" required="N"/><field name="ListID" required="N"/><field name="CrossID" required="N"/><field name="OrigCrossID" required="N"/><field name="CrossType" required="N"/><field name="RefRiskLimitCheckID" required="N"/><field name="RefRiskLimitCheckIDType" required="N"/><field name="TrdMatchID" required="N"/><field name="TrdMatchSubID" required="N"/><field name="ExecID" required="Y"/><field name="ExecRefID" required="N"/><field name="ExecType" required="Y"/><field name="ExecTypeReason" required="N"/><field name="OrdStatus" required="Y"/><field name="WorkingIndicator" required="N"/><field name="CurrentWorkingPrice" required="N"/><field name="OrdRejReason" required="N"/><field name="RejectText" required="N"/><field name="EncodedRejectTextLen" required="N"/><field name="EncodedRejectText" required="N"/><field name="ExecRestatementReason" required="N"/><field name="AnonymousTradeIndicator" required="N"/><field name="AlgorithmicTradeIndicator" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="SecondaryTrdType" required="N"/><field name="RegulatoryTransactionType" required="N"/><component name="RegulatoryTradeIDGrp" required="N"/><field name="PreviouslyReported" required="N"/><field name="TradeReportingIndicator" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="DayBookingInst" required="N"/><field name="BookingUnit" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="PreAllocGrp" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="MatchType" required="N"/><field name="OrderCategory" required="N"/><field name="CashMargin" required="N"/><field name="ClearingFeeIndicator" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="PaymentGrp" required="N"/><field name="Side" required="Y"/><field name="ShortMarkingExemptIndicator" required="N"/><field name="ShortSaleExemptionReason" required="N"/><component name="Stipulations" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="LotType" required="N"/><field name="OrdType" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="Price" required="N"/><field name="PriceProtectionScope" required="N"/><field name="StopPx" required="N"/><component name="TriggeringInstruction" required="N"/><field name="Triggered" required="N"/><component name="PegInstructions" required="N"/><component name="DiscretionInstructions" required="N"/><field name="PeggedPrice" required="N"/><field name="PeggedRefPrice" required="N"/><field name="DiscretionPrice" required="N"/><field name="TradePriceNegotiationMethod" required="N"/><field name="UpfrontPrice" required="N"/><field name="UpfrontPriceType" required="N"/><field name="TargetStrategy" required="N"/><component name="StrategyParametersGrp" required="N"/><field name="TargetStrategyParameters" required="N"/><field name="ParticipationRate" required="N"/><field name="TargetStrategyPerformance" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="SolicitedFlag" required="N"/><field name="TimeInForce" required="N"/><field name="EffectiveTime" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><field name="ExecInst" required="N"/><field name="AuctionInstruction" required="N"/><field name="AggressorIndicator" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="TradingCapacity" required="N"/><field name="RegulatoryReportType" required="N"/><field name="PreTradeAnonymity" required="N"/><field name="TradePublishIndicator" required="N"/><field name="CustOrderCapacity" required="N"/><component name="OrderAttributeGrp" required="N"/><field name="LastQty" required="N"/><field name="CalculatedCcyLastQty" required="N"/><field name="LastSwapPoints" required="N"/><field name="UnderlyingLastQty" required="N"/><field name="LastQtyVariance" required="N"/><field name="LastPx" required="N"/><field name="UnderlyingLastPx" required="N"/><field name="LastParPx" required="N"/><field name="MidPx" required="N"/><field name="LastSpotRate" required="N"/><field name="LastForwardPoints" required="N"/><field name="LastUpfrontPrice" required="N"/><field name="ReportingPx" required="N"/><field name="ReportingQty" required="N"/><field name="LastMkt" required="N"/><field name="VenueType" required="N"/><field name="MarketSegmentID" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><field name="ExDestinationType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TimeBracket" required="N"/><field name="LastCapacity" required="N"/><component name="LimitAmts" required="N"/><field name="LeavesQty" required="Y"/><field name="CumQty" required="Y"/><field name="CxlQty" required="N"/><field name="AvgPx" required="N"/><field name="DayOrderQty" required="N"/><field name="DayCumQty" required="N"/><field name="DayAvgPx" required="N"/><field name="TotNoFills" required="N"/><field name="LastFragment" required="N"/><component name="FillsGrp" required="N"/><component name="OrderEventGrp" required="N"/><field name="EventInitiatorType" required="N"/><field name="GTBookingInst" required="N"/><field name="TradeDate" required="N"/><field name="TransactTime" required="N"/><field name="ReportToExch" required="N"/><component name="CommissionData" required="N"/><component name="CommissionDataGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="RelativeValueGrp" required="N"/><component name="YieldData" required="N"/><field name="GrossTradeAmt" required="N"/><field name="NumDaysInterest" required="N"/><field name="ExDate" required="N"/><field name="AccruedInterestRate" required="N"/><field name="AccruedInterestAmt" required="N"/><field name="InterestAtMaturity" required="N"/><field name="EndAccruedInterestAmt" required="N"/><field name="StartCash" required="N"/><field name="EndCash" required="N"/><field name="TradedFlatSwitch" required="N"/><field name="BasisFeatureDate" required="N"/><field name="BasisFeaturePrice" required="N"/><field name="Concession" required="N"/><field name="TotalTakedown" required="N"/><field name="NetMoney" required="N"/><field name="SettlCurrAmt" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><component name="RateSource" required="N"/><field name="OffshoreIndicator" required="N"/><field name="SettlCurrFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="HandlInst" required="N"/><field name="MinQty" required="N"/><field name="MinQtyMethod" required="N"/><field name="MatchIncrement" required="N"/><field name="MaxPriceLevels" required="N"/><field name="MaximumPriceDeviation" required="N"/><component name="ValueChecksGrp" required="N"/><component name="MatchingInstructions" required="N"/><field name="SelfMatchPreventionID" required="N"/><field name="SelfMatchPreventionInstruction" required="N"/><field name="CrossedIndicator" required="N"/><component name="DisplayInstruction" required="N"/><component name="DisclosureInstructionGrp" required="N"/><field name="MaxFloor" required="N"/><field name="ClearingAccountType" required="N"/><field name="PositionEffect" required="N"/><field name="MaxShow" required="N"/><field name="BookingType" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="LastForwardPoints2" required="N"/><field name="MultiLegReportingType" required="N"/><field name="ContingencyType" required="N"/><field name="CancellationRights" required="N"/><field name="MoneyLaunderingStatus" required="N"/><field name="RegistID" required="N"/><field name="Designation" required="N"/><field name="TransBkdTime" required="N"/><field name="ExecValuationPoint" required="N"/><field name="ExecPriceType" required="N"/><field name="ExecPriceAdjustment" required="N"/><field name="PriorityIndicator" required="N"/><field name="PriceImprovement" required="N"/><field name="LastLiquidityInd" required="N"/><component name="ContAmtGrp" required="N"/><component name="InstrmtLegExecGrp" required="N"/><field name="CopyMsgIndicator" required="N"/><component name="MiscFeesGrp" required="N"/><field name="DividendYield" required="N"/><field name="ManualOrderIndicator" required="N"/><field name="CustDirectedOrder" required="N"/><field name="ReceivedDeptID" required="N"/><field name="CustOrderHandlingInst" required="N"/><field name="OrderHandlingInstSource" required="N"/><field name="OrderOrigination" required="N"/><field name="ContraOrderOrigination" required="N"/><field name="OriginatingDeptID" required="N"/><field name="ReceivingDeptID" required="N"/><field name="RoutingArrangmentIndicator" required="N"/><field name="ContraRoutingArrangmentIndicator" required="N"/><field name="AffiliatedFirmsTradeIndicator" required="N"/><field name="OwnerType" required="N"/><field name="OrderOwnershipIndicator" required="N"/><component name="TrdRegTimestamps" required="N"/><component name="TrdRegPublicationGrp" required="N"/><component name="TradePriceConditionGrp" required="N"/><field name="TradeContinuation" required="N"/><field name="TradeContinuationText" required="N"/><field name="EncodedTradeContinuationTextLen" required="N"/><field name="EncodedTradeContinuationText" required="N"/><field name="Volatility" required="N"/><field name="TimeToExpiration" required="N"/><field name="RiskFreeRate" required="N"/><field name="PriceDelta" required="N"/><field name="CoverPrice" required="N"/><component name="ThrottleResponse" required="N"/><field name="RefOrderID" required="N"/><field name="RefOrderIDSource" required="N"/><field name="RefClOrdID" required="N"/><component name="RelatedOrderGrp" required="N"/><field name="AuctionType" required="N"/><field name="AuctionAllocationPct" required="N"/><field name="LockedQty" required="N"/><field name="SecondaryLockedQty" required="N"/><field name="LockType" required="N"/><field name="ReleaseInstruction" required="N"/><field name="ReleaseQty" required="N"/><field name="RelatedHighPrice" required="N"/><field name="RelatedLowPrice" required="N"/><field name="RelatedPriceSource" required="N"/></message>
<message name="OrderCancelReject" msgtype="9" msgcat="app"><field name="OrderID" required="Y"/><field name="OrderRequestID" required="N"/><field name="SecondaryOrderID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="ClOrdID" required="Y"/><field name="ClOrdLinkID" required="N"/><field name="OrigClOrdID" required="N"/><field name="OrdStatus" required="Y"/><field name="WorkingIndicator" required="N"/><field name="OrigOrdModTime" required="N"/><field name="ListID" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="TradeOriginationDate" required="N"/><field name="TradeDate" required="N"/><field name="TransactTime" required="N"/><field name="CxlRejResponseTo" required="Y"/><field name="CxlRejReason" required="N"/><field name="RejectText" required="N"/><field name="EncodedRejectTextLen" required="N"/><field name="EncodedRejectText" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><component name="Parties" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="DontKnowTrade" msgtype="Q" msgcat="app"><field name="OrderID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="ExecID" required="Y"/><field name="DKReason" required="Y"/><component name="Instrument" required="Y"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="Side" required="Y"/><component name="OrderQtyData" required="Y"/><field name="LastQty" required="N"/><field name="LastPx" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="BusinessMessageReject" msgtype="j" msgcat="app"><field name="RefSeqNum" required="N"/><field name="RefMsgType" required="Y"/><field name="RefApplVerID" required="N"/><field name="RefApplExtID" required="N"/><field name="RefCstmApplVerID" required="N"/><field name="BusinessRejectRefID" required="N"/><field name="BusinessRejectReason" required="Y"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderMassCancelRequest" msgtype="q" msgcat="app"><field name="ClOrdID" required="Y"/><field name="SecondaryClOrdID" required="N"/><field name="MassCancelRequestType" required="Y"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><component name="Instrument" required="N"/><component name="UnderlyingInstrument" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="Y"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderMassCancelReport" msgtype="r" msgcat="app"><field name="ClOrdID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="OrderID" required="Y"/><field name="MassActionReportID" required="Y"/><field name="SecondaryOrderID" required="N"/><field name="MassCancelRequestType" required="Y"/><field name="MassCancelResponse" required="Y"/><field name="MassCancelRejectReason" required="N"/><field name="TotalAffectedOrders" required="N"/><component name="AffectedOrdGrp" required="N"/><component name="NotAffectedOrdGrp" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><component name="Instrument" required="N"/><component name="UnderlyingInstrument" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><field name="Side" required="N"/><field name="TransactTime" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="OrderMassStatusRequest" msgtype="AF" msgcat="app"><field name="MassStatusReqID" required="Y"/><field name="MassStatusReqType" required="Y"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="N"/><component name="UnderlyingInstrument" required="N"/><field name="Side" required="N"/></message>
<message name="TradeCaptureReportRequest" msgtype="AD" msgcat="app"><field name="TradeRequestID" required="Y"/><field name="TradeID" required="N"/><field name="SecondaryTradeID" required="N"/><field name="FirmTradeID" required="N"/><field name="SecondaryFirmTradeID" required="N"/><field name="TradeRequestType" required="Y"/><field name="SubscriptionRequestType" required="N"/><field name="TradeReportID" required="N"/><field name="SecondaryTradeReportID" required="N"/><field name="SecondaryExecID" required="N"/><field name="ExecID" required="N"/><field name="ExecType" required="N"/><field name="OrderID" required="N"/><field name="ClOrdID" required="N"/><field name="MatchStatus" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="OffsetInstruction" required="N"/><field name="TradeHandlingInstr" required="N"/><field name="TransferReason" required="N"/><field name="SecondaryTrdType" required="N"/><field name="TradeLinkID" required="N"/><field name="TrdMatchID" required="N"/><component name="Parties" required="N"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="TrdCapDtGrp" required="N"/><field name="ClearingBusinessDate" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TimeBracket" required="N"/><field name="Side" required="N"/><field name="MultiLegReportingType" required="N"/><field name="TradeInputSource" required="N"/><field name="TradeInputDevice" required="N"/><field name="ResponseTransportType" required="N"/><field name="ResponseDestination" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="MessageEventSource" required="N"/></message>
<message name="TradeCaptureReportRequestAck" msgtype="AQ" msgcat="app"><field name="TradeRequestID" required="Y"/><field name="TradeID" required="N"/><field name="SecondaryTradeID" required="N"/><field name="FirmTradeID" required="N"/><field name="SecondaryFirmTradeID" required="N"/><field name="TradeRequestType" required="Y"/><field name="SubscriptionRequestType" required="N"/><field name="TotNumTradeReports" required="N"/><field name="TradeRequestResult" required="Y"/><field name="TradeRequestStatus" required="Y"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="MultiLegReportingType" required="N"/><field name="ResponseTransportType" required="N"/><field name="ResponseDestination" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="MessageEventSource" required="N"/></message>
<message name="TradeCaptureReport" msgtype="AE" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="TradeReportID" required="N"/><field name="TradeID" required="N"/><field name="SecondaryTradeID" required="N"/><field name="FirmTradeID" required="N"/><field name="SecondaryFirmTradeID" required="N"/><field name="PackageID" required="N"/><field name="TradeNumber" required="N"/><field name="TradeReportTransType" required="N"/><field name="TradeReportType" required="N"/><field name="TrdRptStatus" required="N"/><field name="TradeRequestID" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="SecondaryTrdType" required="N"/><field name="TertiaryTrdType" required="N"/><field name="AnonymousTradeIndicator" required="N"/><field name="AlgorithmicTradeIndicator" required="N"/><field name="OffsetInstruction" required="N"/><component name="TradePriceConditionGrp" required="N"/><field name="TradeHandlingInstr" required="N"/><field name="OrigTradeHandlingInstr" required="N"/><field name="OrigTradeDate" required="N"/><field name="OrigTradeID" required="N"/><field name="OrigSecondaryTradeID" required="N"/><field name="TransferReason" required="N"/><field name="ExecType" required="N"/><field name="TotNumTradeReports" required="N"/><field name="LastRptRequested" required="N"/><field name="ManualOrderIndicator" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="SubscriptionRequestType" required="N"/><field name="TradeReportRefID" required="N"/><field name="SecondaryTradeReportRefID" required="N"/><field name="SecondaryTradeReportID" required="N"/><field name="TradeLinkID" required="N"/><field name="TrdMatchID" required="N"/><field name="ExecID" required="N"/><field name="ExecRefID" required="N"/><field name="SecondaryExecID" required="N"/><field name="ExecRestatementReason" required="N"/><field name="RegulatoryTransactionType" required="N"/><component name="RegulatoryTradeIDGrp" required="N"/><field name="PreviouslyReported" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="CrossType" required="N"/><component name="RootParties" required="N"/><field name="AsOfIndicator" required="N"/><field name="SettlSessID" required="N"/><field name="SettlSessSubID" required="N"/><field name="VenueType" required="N"/><field name="MarketSegmentID" required="N"/><field name="MarketID" required="N"/><field name="TaxonomyType" required="N"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="PaymentGrp" required="N"/><field name="QtyType" required="N"/><component name="YieldData" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><component name="CollateralAmountGrp" required="N"/><field name="CollateralizationValueDate" required="N"/><component name="RateSource" required="N"/><component name="TransactionAttributeGrp" required="N"/><field name="UnderlyingTradingSessionID" required="N"/><field name="UnderlyingTradingSessionSubID" required="N"/><field name="LastQty" required="N"/><field name="LastQtyVariance" required="N"/><field name="LastQtyChanged" required="N"/><field name="LastMultipliedQty" required="N"/><field name="TotalTradeQty" required="N"/><field name="TotalTradeMultipliedQty" required="N"/><field name="LastPx" required="N"/><field name="MidPx" required="N"/><field name="DifferentialPrice" required="N"/><field name="CalculatedCcyLastQty" required="N"/><field name="PriceMarkup" required="N"/><component name="AveragePriceDetail" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><field name="SettlPriceFxRateCalc" required="N"/><field name="LastParPx" required="N"/><field name="LastSpotRate" required="N"/><field name="LastForwardPoints" required="N"/><field name="LastSwapPoints" required="N"/><field name="PricePrecision" required="N"/><field name="LastMkt" required="N"/><field name="ClearingTradePrice" required="N"/><field name="TradePriceNegotiationMethod" required="N"/><field name="LastUpfrontPrice" required="N"/><field name="UpfrontPriceType" required="N"/><field name="TradeDate" required="N"/><field name="ClearingBusinessDate" required="N"/><field name="ClearingPortfolioID" required="N"/><field name="AvgPx" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="AvgPxGroupID" required="N"/><field name="AvgPxIndicator" required="N"/><field name="ValuationDate" required="N"/><field name="ValuationTime" required="N"/><field name="ValuationBusinessCenter" required="N"/><component name="PositionAmountData" required="N"/><field name="MultiLegReportingType" required="N"/><field name="TradeLegRefID" required="N"/><component name="TrdInstrmtLegGrp" required="N"/><field name="TransactTime" required="N"/><component name="TrdRegTimestamps" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="TerminationDate" required="N"/><field name="UnderlyingSettlementDate" required="N"/><field name="MatchStatus" required="N"/><field name="ExecMethod" required="N"/><field name="MatchType" required="N"/><component name="TradeQtyGrp" required="N"/><component name="TrdCapRptSideGrp" required="Y"/><field name="Volatility" required="N"/><field name="TimeToExpiration" required="N"/><field name="DividendYield" required="N"/><field name="RiskFreeRate" required="N"/><field name="PriceDelta" required="N"/><field name="CurrencyRatio" required="N"/><field name="CopyMsgIndicator" required="N"/><component name="TrdRepIndicatorsGrp" required="N"/><field name="TradeReportingIndicator" required="N"/><field name="PublishTrdIndicator" required="N"/><field name="TradePublishIndicator" required="N"/><component name="TrdRegPublicationGrp" required="N"/><field name="ShortSaleReason" required="N"/><field name="TierCode" required="N"/><field name="MessageEventSource" required="N"/><field name="LastUpdateTime" required="N"/><field name="RndPx" required="N"/><field name="TZTransactTime" required="N"/><field name="ReportedPxDiff" required="N"/><field name="GrossTradeAmt" required="N"/><field name="TotalGrossTradeAmt" required="N"/><field name="TradeReportRejectReason" required="N"/><field name="RejectText" required="N"/><field name="EncodedRejectTextLen" required="N"/><field name="EncodedRejectText" required="N"/><field name="FeeMultiplier" required="N"/><field name="ClearedIndicator" required="N"/><field name="ClearingIntention" required="N"/><field name="TradeClearingInstruction" required="N"/><field name="BackloadedTradeIndicator" required="N"/><field name="ConfirmationMethod" required="N"/><field name="MandatoryClearingIndicator" required="N"/><group name="NoT41312" required="N"><field name="T41313" required="N"/></group><field name="MixedSwapIndicator" required="N"/><field name="MultiAssetSwapIndicator" required="N"/><field name="InternationalSwapIndicator" required="N"/><field name="OffMarketPriceIndicator" required="N"/><field name="VerificationMethod" required="N"/><field name="ClearingRequirementException" required="N"/><field name="IRSDirection" required="N"/><field name="RegulatoryReportType" required="N"/><field name="RegulatoryReportTypeBusinessDate" required="N"/><field name="VoluntaryRegulatoryReport" required="N"/><field name="MultiJurisdictionReportingIndicator" required="N"/><field name="TradeCollateralization" required="N"/><field name="TradeContinuation" required="N"/><field name="TradeContingency" required="N"/><field name="TradeVersion" required="N"/><field name="HistoricalReportIndicator" required="N"/><field name="DeltaCrossed" required="N"/><field name="TradeContinuationText" required="N"/><field name="EncodedTradeContinuationTextLen" required="N"/><field name="EncodedTradeContinuationText" required="N"/><field name="IntraFirmTradeIndicator" required="N"/><field name="AffiliatedFirmsTradeIndicator" required="N"/><component name="AttachmentGrp" required="N"/><field name="RiskLimitCheckStatus" required="N"/></message>
<message name="TradeCaptureReportAck" msgtype="AR" msgcat="app"><field name="TradeReportID" required="N"/><field name="TradeID" required="N"/><field name="SecondaryTradeID" required="N"/><field name="FirmTradeID" required="N"/><field name="SecondaryFirmTradeID" required="N"/><field name="TradeReportTransType" required="N"/><field name="TradeReportType" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="SecondaryTrdType" required="N"/><field name="OffsetInstruction" required="N"/><field name="TradeHandlingInstr" required="N"/><field name="OrigTradeHandlingInstr" required="N"/><field name="OrigTradeDate" required="N"/><field name="OrigTradeID" required="N"/><field name="OrigSecondaryTradeID" required="N"/><field name="TransferReason" required="N"/><component name="RootParties" required="N"/><field name="ExecType" required="N"/><field name="TradeReportRefID" required="N"/><field name="SecondaryTradeReportRefID" required="N"/><field name="TrdRptStatus" required="N"/><field name="TrdAckStatus" required="N"/><field name="TradeReportRejectReason" required="N"/><field name="RejectText" required="N"/><field name="EncodedRejectTextLen" required="N"/><field name="EncodedRejectText" required="N"/><field name="SecondaryTradeReportID" required="N"/><field name="SubscriptionRequestType" required="N"/><field name="TradeLinkID" required="N"/><field name="TrdMatchID" required="N"/><field name="ExecID" required="N"/><field name="SecondaryExecID" required="N"/><field name="ExecRestatementReason" required="N"/><field name="PreviouslyReported" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="CrossType" required="N"/><field name="UnderlyingTradingSessionID" required="N"/><field name="UnderlyingTradingSessionSubID" required="N"/><field name="SettlSessID" required="N"/><field name="SettlSessSubID" required="N"/><field name="QtyType" required="N"/><field name="LastQty" required="N"/><field name="LastPx" required="N"/><field name="VenueType" required="N"/><field name="MarketSegmentID" required="N"/><field name="MarketID" required="N"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><field name="LastParPx" required="N"/><field name="CalculatedCcyLastQty" required="N"/><field name="LastSwapPoints" required="N"/><field name="PriceMarkup" required="N"/><component name="AveragePriceDetail" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><field name="LastSpotRate" required="N"/><field name="LastForwardPoints" required="N"/><field name="LastMkt" required="N"/><field name="TradeDate" required="N"/><field name="ClearingBusinessDate" required="N"/><field name="AvgPx" required="N"/><field name="AvgPxGroupID" required="N"/><field name="AvgPxIndicator" required="N"/><field name="MultiLegReportingType" required="N"/><field name="TradeLegRefID" required="N"/><field name="TransactTime" required="N"/><field name="SettlType" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="MatchStatus" required="N"/><field name="MatchType" required="N"/><field name="CopyMsgIndicator" required="N"/><component name="TrdRepIndicatorsGrp" required="N"/><field name="PublishTrdIndicator" required="N"/><field name="TradePublishIndicator" required="N"/><field name="ShortSaleReason" required="N"/><component name="TrdInstrmtLegGrp" required="N"/><component name="TrdRegTimestamps" required="N"/><field name="ResponseTransportType" required="N"/><field name="ResponseDestination" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="AsOfIndicator" required="N"/><field name="ClearingFeeIndicator" required="N"/><component name="PositionAmountData" required="N"/><field name="TierCode" required="N"/><field name="MessageEventSource" required="N"/><field name="LastUpdateTime" required="N"/><field name="RndPx" required="N"/><component name="TradeQtyGrp" required="N"/><component name="TrdCapRptAckSideGrp" required="N"/><field name="RptSys" required="N"/><field name="GrossTradeAmt" required="N"/><field name="SettlDate" required="N"/><field name="FeeMultiplier" required="N"/><field name="RiskLimitCheckStatus" required="N"/></message>
<message name="MarketDataRequest" msgtype="V" msgcat="app"><field name="MDReqID" required="Y"/><field name="SubscriptionRequestType" required="Y"/><component name="Parties" required="N"/><field name="MarketDepth" required="N"/><field name="MDUpdateType" required="N"/><field name="AggregatedBook" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="Scope" required="N"/><field name="MDImplicitDelete" required="N"/><component name="MDReqGrp" required="Y"/><component name="MarketSegmentScopeGrp" required="N"/><component name="InstrmtMDReqGrp" required="Y"/><component name="TrdgSesGrp" required="N"/><field name="ApplQueueAction" required="N"/><field name="ApplQueueMax" required="N"/><field name="MDQuoteType" required="N"/><field name="FastMarketIndicator" required="N"/></message>
<message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="TotNumReports" required="N"/><field name="MDReportID" required="N"/><field name="ClearingBusinessDate" required="N"/><field name="MDBookType" required="N"/><field name="MDSubBookType" required="N"/><field name="MarketDepth" required="N"/><field name="MDFeedType" required="N"/><field name="MDSubFeedType" required="N"/><field name="RefreshIndicator" required="N"/><field name="TradeDate" required="N"/><field name="MDReqID" required="N"/><field name="MDStreamID" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><field name="LastUpdateTime" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="NetChgPrevDay" required="N"/><field name="MDSecurityTradingStatus" required="N"/><field name="MDHaltReason" required="N"/><component name="MDFullGrp" required="Y"/><field name="ApplQueueDepth" required="N"/><field name="ApplQueueResolution" required="N"/><component name="RoutingGrp" required="N"/></message>
<message name="MarketDataIncrementalRefresh" msgtype="X" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="MDBookType" required="N"/><field name="MDFeedType" required="N"/><field name="MDSubFeedType" required="N"/><field name="TradeDate" required="N"/><field name="MDReqID" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><component name="MDIncGrp" required="Y"/><field name="ApplQueueDepth" required="N"/><field name="ApplQueueResolution" required="N"/><component name="RoutingGrp" required="N"/></message>
<message name="MarketDataRequestReject" msgtype="Y" msgcat="app"><field name="MDReqID" required="Y"/><component name="Parties" required="N"/><field name="MDReqRejReason" required="N"/><component name="MDRjctGrp" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="SecurityListRequest" msgtype="x" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityListRequestType" required="Y"/><field name="SecurityListID" required="N"/><field name="SecurityListType" required="N"/><field name="SecurityListTypeSource" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SubscriptionRequestType" required="N"/></message>
<message name="SecurityList" msgtype="y" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="SecurityReportID" required="N"/><field name="ClearingBusinessDate" required="N"/><field name="SecurityListID" required="N"/><field name="SecurityListRefID" required="N"/><field name="SecurityListDesc" required="N"/><field name="EncodedSecurityListDescLen" required="N"/><field name="EncodedSecurityListDesc" required="N"/><field name="SecurityListType" required="N"/><field name="SecurityListTypeSource" required="N"/><field name="SecurityReqID" required="N"/><field name="SecurityResponseID" required="N"/><field name="SecurityRequestResult" required="N"/><field name="SecurityRejectReason" required="N"/><field name="TransactTime" required="N"/><field name="TotNoRelatedSym" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><field name="LastFragment" required="N"/><component name="SecListGrp" required="N"/></message>
<message name="SecurityDefinitionRequest" msgtype="c" msgcat="app"><field name="SecurityReqID" required="Y"/><field name="SecurityRequestType" required="Y"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Stipulations" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="ExpirationCycle" required="N"/><field name="SubscriptionRequestType" required="N"/></message>
<message name="SecurityDefinition" msgtype="d" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="SecurityReportID" required="N"/><field name="ClearingBusinessDate" required="N"/><field name="SecurityReqID" required="N"/><field name="OrderRequestID" required="N"/><field name="SecurityResponseID" required="N"/><field name="SecurityResponseType" required="N"/><field name="SecurityRequestResult" required="N"/><field name="SecurityRejectReason" required="N"/><field name="CorporateAction" required="N"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><component name="SecurityClassificationGrp" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="PreviousAdjustedOpenInterest" required="N"/><field name="PreviousUnadjustedOpenInterest" required="N"/><field name="PriorSettlPrice" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><component name="Stipulations" required="N"/><field name="NumOfSimpleInstruments" required="N"/><field name="NumOfComplexInstruments" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><component name="MarketSegmentGrp" required="N"/><field name="LastUpdateTime" required="N"/><field name="EffectiveBusinessDate" required="N"/><field name="TransactTime" required="N"/></message>
<message name="SecurityStatusRequest" msgtype="e" msgcat="app"><field name="SecurityStatusReqID" required="Y"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="SubscriptionRequestType" required="Y"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/></message>
<message name="SecurityStatus" msgtype="f" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="SecurityStatusReqID" required="N"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><field name="TradeDate" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="SecurityTradingStatus" required="N"/><field name="MarketMakerActivity" required="N"/><field name="FastMarketIndicator" required="N"/><field name="SecurityTradingEvent" required="N"/><field name="NextAuctionTime" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="HaltReasonInt" required="N"/><field name="InViewOfCommon" required="N"/><field name="DueToRelated" required="N"/><field name="MDBookType" required="N"/><field name="MarketDepth" required="N"/><field name="BuyVolume" required="N"/><field name="SellVolume" required="N"/><field name="HighPx" required="N"/><field name="LowPx" required="N"/><field name="LastPx" required="N"/><component name="ClearingPriceParametersGrp" required="N"/><field name="SettlPrice" required="N"/><field name="SettlPriceType" required="N"/><field name="SettlPriceDeterminationMethod" required="N"/><field name="TransactTime" required="N"/><field name="Adjustment" required="N"/><field name="FirstPx" required="N"/><field name="LinkageHandlingIndicator" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="TradingSessionStatusRequest" msgtype="g" msgcat="app"><field name="TradSesReqID" required="Y"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TradSesMethod" required="N"/><field name="TradSesMode" required="N"/><field name="SubscriptionRequestType" required="Y"/><field name="SecurityExchange" required="N"/></message>
<message name="TradingSessionStatus" msgtype="h" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="TradSesReqID" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><field name="TradeDate" required="N"/><field name="TradingSessionID" required="Y"/><field name="TradingSessionSubID" required="N"/><field name="TradSesMethod" required="N"/><field name="TradSesMode" required="N"/><field name="UnsolicitedIndicator" required="N"/><field name="TradSesStatus" required="Y"/><field name="TradSesEvent" required="N"/><field name="FastMarketIndicator" required="N"/><field name="TradSesStatusRejReason" required="N"/><field name="TradSesStartTime" required="N"/><field name="TradSesOpenTime" required="N"/><field name="TradSesPreCloseTime" required="N"/><field name="TradSesCloseTime" required="N"/><field name="TradSesEndTime" required="N"/><field name="TradSesControl" required="N"/><field name="TotalVolumeTraded" required="N"/><field name="TransactTime" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><component name="Instrument" required="N"/></message>
<message name="News" msgtype="B" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="NewsID" required="N"/><component name="NewsRefGrp" required="N"/><field name="NewsCategory" required="N"/><field name="LanguageCode" required="N"/><field name="OrigTime" required="N"/><field name="Urgency" required="N"/><field name="Headline" required="Y"/><field name="EncodedHeadlineLen" required="N"/><field name="EncodedHeadline" required="N"/><component name="RoutingGrp" required="N"/><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><component name="InstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="LinesOfTextGrp" required="Y"/><field name="URLLink" required="N"/><field name="RawDataLength" required="N"/><field name="RawData" required="N"/></message>
<message name="IOI" msgtype="6" msgcat="app"><component name="ApplicationSequenceControl" required="N"/><field name="IOIID" required="Y"/><field name="IOITransType" required="Y"/><field name="IOIRefID" required="N"/><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="Parties" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><field name="Side" required="Y"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="IOIQty" required="Y"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><component name="Stipulations" required="N"/><component name="InstrmtLegIOIGrp" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="Price" required="N"/><field name="ValidUntilTime" required="N"/><field name="IOIQltyInd" required="N"/><field name="IOINaturalFlag" required="N"/><component name="IOIQualGrp" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="TransactTime" required="N"/><field name="URLLink" required="N"/><component name="RoutingGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="RelativeValueGrp" required="N"/><component name="YieldData" required="N"/></message>
<message name="QuoteRequest" msgtype="R" msgcat="app"><field name="QuoteReqID" required="Y"/><field name="RFQReqID" required="N"/><field name="ClOrdID" required="N"/><field name="BookingType" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="PrivateQuote" required="N"/><field name="RespondentType" required="N"/><field name="PreTradeAnonymity" required="N"/><component name="RootParties" required="N"/><component name="QuotReqGrp" required="Y"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="Quote" msgtype="S" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="Y"/><field name="BidID" required="N"/><field name="OfferID" required="N"/><field name="SecondaryQuoteID" required="N"/><field name="QuoteMsgID" required="N"/><field name="QuoteRespID" required="N"/><field name="RefOrderID" required="N"/><field name="RefOrderIDSource" required="N"/><field name="QuoteType" required="N"/><field name="QuoteModelType" required="N"/><field name="PrivateQuote" required="N"/><field name="SingleQuoteIndicator" required="N"/><component name="QuotQualGrp" required="N"/><field name="TrdType" required="N"/><field name="NegotiationMethod" required="N"/><field name="QuoteResponseLevel" required="N"/><component name="QuoteAttributeGrp" required="N"/><component name="ValueChecksGrp" required="N"/><component name="Parties" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><component name="RateSource" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="OwnerType" required="N"/><field name="SolicitedFlag" required="N"/><component name="LegQuotGrp" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="MktBidPx" required="N"/><field name="MktOfferPx" required="N"/><field name="MinBidSize" required="N"/><field name="BidSize" required="N"/><field name="TotalBidSize" required="N"/><field name="MinOfferSize" required="N"/><field name="OfferSize" required="N"/><field name="TotalOfferSize" required="N"/><field name="MinQty" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="BidSwapPoints" required="N"/><field name="OfferSwapPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><component name="TrdRegTimestamps" required="N"/><field name="OrdType" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="SettlCurrBidFxRate" required="N"/><field name="SettlCurrOfferFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><component name="CommissionData" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><field name="BookingType" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="RegulatoryReportType" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="BidSpread" required="N"/><field name="OfferSpread" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="RelativeValueGrp" required="N"/><component name="YieldData" required="N"/><component name="RoutingGrp" required="N"/><field name="TradeContinuation" required="N"/><field name="TradeContinuationText" required="N"/><field name="EncodedTradeContinuationTextLen" required="N"/><field name="EncodedTradeContinuationText" required="N"/><field name="SelfMatchPreventionID" required="N"/><field name="SelfMatchPreventionInstruction" required="N"/><field name="ThrottleInst" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="StrikeTime" required="N"/><field name="QuoteEntryID" required="N"/></message>
<message name="QuoteCancel" msgtype="Z" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="N"/><field name="SecondaryQuoteID" required="N"/><field name="QuoteMsgID" required="N"/><field name="QuoteCancelType" required="N"/><field name="QuoteType" required="N"/><field name="QuoteResponseLevel" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="QuotCxlEntriesGrp" required="N"/><field name="QuoteEntryID" required="N"/></message>
<message name="MassQuote" msgtype="i" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="Y"/><field name="QuoteType" required="N"/><field name="QuoteModelType" required="N"/><field name="QuoteResponseLevel" required="N"/><component name="Parties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="DefBidSize" required="N"/><field name="DefOfferSize" required="N"/><component name="QuotSetGrp" required="Y"/><field name="SelfMatchPreventionID" required="N"/><field name="SelfMatchPreventionInstruction" required="N"/><field name="ThrottleInst" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="ExecInst" required="N"/><field name="MMProtectionReset" required="N"/></message>
<message name="MassQuoteAck" msgtype="b" msgcat="app"><field name="QuoteReqID" required="N"/><field name="QuoteID" required="N"/><field name="QuoteStatus" required="Y"/><field name="QuoteRejectReason" required="N"/><field name="QuoteResponseLevel" required="N"/><field name="QuoteType" required="N"/><field name="QuoteCancelType" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><component name="QuotSetAckGrp" required="N"/><component name="ThrottleResponse" required="N"/></message>
<message name="QuoteStatusReport" msgtype="AI" msgcat="app"><field name="QuoteStatusReqID" required="N"/><field name="QuoteReqID" required="N"/><field name="QuoteID" required="N"/><field name="BidID" required="N"/><field name="OfferID" required="N"/><field name="SecondaryQuoteID" required="N"/><field name="QuoteMsgID" required="N"/><field name="QuoteRespID" required="N"/><field name="QuoteType" required="N"/><field name="QuoteCancelType" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="TerminationDate" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="LegQuotStatGrp" required="N"/><component name="QuotQualGrp" required="N"/><component name="QuoteAttributeGrp" required="N"/><field name="EventInitiatorType" required="N"/><field name="NegotiationMethod" required="N"/><field name="ExpireTime" required="N"/><field name="Price" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="BidQuoteID" required="N"/><field name="OfferQuoteID" required="N"/><field name="BidMDEntryID" required="N"/><field name="OfferMDEntryID" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="MktBidPx" required="N"/><field name="MktOfferPx" required="N"/><field name="MinBidSize" required="N"/><field name="BidSize" required="N"/><field name="TotalBidSize" required="N"/><field name="MinOfferSize" required="N"/><field name="OfferSize" required="N"/><field name="TotalOfferSize" required="N"/><field name="MinQty" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><component name="TrdRegTimestamps" required="N"/><field name="OrdType" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="SettlCurrBidFxRate" required="N"/><field name="SettlCurrOfferFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><component name="CommissionData" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><field name="BookingType" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="RegulatoryReportType" required="N"/><field name="QuoteStatus" required="N"/><field name="QuoteRejectReason" required="N"/><field name="RejectText" required="N"/><field name="EncodedRejectTextLen" required="N"/><field name="EncodedRejectText" required="N"/><field name="TradeContinuation" required="N"/><field name="TradeContinuationText" required="N"/><field name="EncodedTradeContinuationTextLen" required="N"/><field name="EncodedTradeContinuationText" required="N"/><component name="ThrottleResponse" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="StrikeTime" required="N"/></message>
<message name="QuoteRequestReject" msgtype="AG" msgcat="app"><field name="QuoteReqID" required="Y"/><field name="RFQReqID" required="N"/><field name="QuoteRequestRejectReason" required="Y"/><field name="PrivateQuote" required="N"/><field name="RespondentType" required="N"/><field name="PreTradeAnonymity" required="N"/><component name="RootParties" required="N"/><component name="QuotReqRjctGrp" required="Y"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></message>
<message name="QuoteResponse" msgtype="AJ" msgcat="app"><field name="QuoteRespID" required="Y"/><field name="QuoteID" required="N"/><field name="QuoteMsgID" required="N"/><field name="QuoteReqID" required="N"/><field name="QuoteRespType" required="Y"/><field name="ClOrdID" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="IOIID" required="N"/><field name="QuoteType" required="N"/><field name="PreTradeAnonymity" required="N"/><component name="QuotQualGrp" required="N"/><field name="TrdType" required="N"/><field name="RegulatoryTransactionType" required="N"/><field name="NegotiationMethod" required="N"/><component name="Parties" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Side" required="N"/><component name="OrderQtyData" required="N"/><field name="MinQty" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="TerminationDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="LegQuotGrp" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="MktBidPx" required="N"/><field name="MktOfferPx" required="N"/><field name="MinBidSize" required="N"/><field name="BidSize" required="N"/><field name="MinOfferSize" required="N"/><field name="OfferSize" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><field name="OrdType" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="SettlCurrBidFxRate" required="N"/><field name="SettlCurrOfferFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><component name="CommissionData" required="N"/><field name="CustOrderCapacity" required="N"/><field name="ExDestination" required="N"/><field name="ExDestinationIDSource" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="Price" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="CoverPrice" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><field name="TradeContinuation" required="N"/><field name="TradeContinuationText" required="N"/><field name="EncodedTradeContinuationTextLen" required="N"/><field name="EncodedTradeContinuationText" required="N"/><field name="StrikeTime" required="N"/></message>
<message name="QuoteStatusRequest" msgtype="a" msgcat="app"><field name="QuoteStatusReqID" required="N"/><field name="QuoteID" required="N"/><component name="Instrument" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="Parties" required="N"/><component name="TargetParties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SubscriptionRequestType" required="N"/></message>
<message name="Advertisement" msgtype="7" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="Email" msgtype="C" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="NewOrderList" msgtype="E" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AllocationInstruction" msgtype="J" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ListCancelRequest" msgtype="K" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ListExecute" msgtype="L" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ListStatusRequest" msgtype="M" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ListStatus" msgtype="N" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AllocationInstructionAck" msgtype="P" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SettlementInstructions" msgtype="T" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="BidRequest" msgtype="k" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="BidResponse" msgtype="l" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ListStrikePrice" msgtype="m" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="RegistrationInstructions" msgtype="o" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="RegistrationInstructionsResponse" msgtype="p" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="NewOrderCross" msgtype="s" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CrossOrderCancelReplaceRequest" msgtype="t" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CrossOrderCancelRequest" msgtype="u" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SecurityTypeRequest" msgtype="v" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SecurityTypes" msgtype="w" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="DerivativeSecurityListRequest" msgtype="z" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="DerivativeSecurityList" msgtype="AA" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="NewOrderMultileg" msgtype="AB" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MultilegOrderCancelReplace" msgtype="AC" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="RFQRequest" msgtype="AH" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="Confirmation" msgtype="AK" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PositionMaintenanceRequest" msgtype="AL" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PositionMaintenanceReport" msgtype="AM" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="RequestForPositions" msgtype="AN" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="RequestForPositionsAck" msgtype="AO" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PositionReport" msgtype="AP" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AllocationReport" msgtype="AS" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AllocationReportAck" msgtype="AT" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ConfirmationAck" msgtype="AU" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SettlementInstructionRequest" msgtype="AV" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AssignmentReport" msgtype="AW" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CollateralRequest" msgtype="AX" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CollateralAssignment" msgtype="AY" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CollateralResponse" msgtype="AZ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CollateralReport" msgtype="BA" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CollateralInquiry" msgtype="BB" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="NetworkCounterpartySystemStatusRequest" msgtype="BC" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="NetworkCounterpartySystemStatusResponse" msgtype="BD" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="UserRequest" msgtype="BE" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="UserResponse" msgtype="BF" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CollateralInquiryAck" msgtype="BG" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ConfirmationRequest" msgtype="BH" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ContraryIntentionReport" msgtype="BO" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SecurityDefinitionUpdateReport" msgtype="BP" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SecurityListUpdateReport" msgtype="BK" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AdjustedPositionReport" msgtype="BL" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AllocationInstructionAlert" msgtype="BM" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ExecutionAck" msgtype="BN" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="TradingSessionList" msgtype="BJ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="TradingSessionListRequest" msgtype="BI" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SettlementObligationReport" msgtype="BQ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="DerivativeSecurityListUpdateReport" msgtype="BR" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="TradingSessionListUpdateReport" msgtype="BS" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarketDefinitionRequest" msgtype="BT" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarketDefinition" msgtype="BU" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarketDefinitionUpdateReport" msgtype="BV" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="UserNotification" msgtype="CB" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="OrderMassActionReport" msgtype="BZ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="OrderMassActionRequest" msgtype="CA" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ApplicationMessageRequest" msgtype="BW" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ApplicationMessageRequestAck" msgtype="BX" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="ApplicationMessageReport" msgtype="BY" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="StreamAssignmentRequest" msgtype="CC" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="StreamAssignmentReport" msgtype="CD" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="StreamAssignmentReportACK" msgtype="CE" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarginRequirementInquiry" msgtype="CH" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarginRequirementInquiryAck" msgtype="CI" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarginRequirementReport" msgtype="CJ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyDetailsListRequest" msgtype="CF" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyDetailsListReport" msgtype="CG" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyDetailsListUpdateReport" msgtype="CK" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitsRequest" msgtype="CL" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitsReport" msgtype="CM" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SecurityMassStatusRequest" msgtype="CN" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="SecurityMassStatus" msgtype="CO" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AccountSummaryReport" msgtype="CQ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitsUpdateReport" msgtype="CR" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitsDefinitionRequest" msgtype="CS" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitsDefinitionRequestAck" msgtype="CT" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyEntitlementsRequest" msgtype="CU" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyEntitlementsReport" msgtype="CV" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="QuoteAck" msgtype="CW" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyDetailsDefinitionRequest" msgtype="CX" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyDetailsDefinitionRequestAck" msgtype="CY" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyEntitlementsUpdateReport" msgtype="CZ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyEntitlementsDefinitionRequest" msgtype="DA" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyEntitlementsDefinitionRequestAck" msgtype="DB" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="TradeMatchReport" msgtype="DC" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="TradeMatchReportAck" msgtype="DD" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitsReportAck" msgtype="DE" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitCheckRequest" msgtype="DF" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyRiskLimitCheckRequestAck" msgtype="DG" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyActionRequest" msgtype="DH" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PartyActionReport" msgtype="DI" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MassOrder" msgtype="DJ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MassOrderAck" msgtype="DK" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PositionTransferInstruction" msgtype="DL" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PositionTransferInstructionAck" msgtype="DM" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PositionTransferReport" msgtype="DN" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarketDataStatisticsRequest" msgtype="DO" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarketDataStatisticsReport" msgtype="DP" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CollateralReportAck" msgtype="DQ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="MarketDataReport" msgtype="DR" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CrossRequest" msgtype="DS" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="CrossRequestAck" msgtype="DT" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AllocationInstructionAlertRequest" msgtype="DU" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="AllocationInstructionAlertRequestAck" msgtype="DV" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="TradeAggregationRequest" msgtype="DW" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="TradeAggregationReport" msgtype="DX" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PayManagementReport" msgtype="EA" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PayManagementReportAck" msgtype="EB" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PayManagementRequest" msgtype="DY" msgcat="app" supported="N"><field name="Text" required="N"/></message>
<message name="PayManagementRequestAck" msgtype="DZ" msgcat="app" supported="N"><field name="Text" required="N"/></message>
</messages>
<components>
<component name="ApplicationSequenceControl"><field name="ApplID" required="N"/><field name="ApplSeqNum" required="N"/><field name="ApplLastSeqNum" required="N"/><field name="ApplResendFlag" required="N"/></component>
<component name="AveragePriceDetail"><field name="AveragePriceType" required="N"/><field name="AveragePriceStartTime" required="N"/><field name="AveragePriceEndTime" required="N"/></component>
<component name="ClrInstGrp"><group name="NoClearingInstructions" required="N"><field name="ClearingInstruction" required="N"/></group></component>
<component name="CommissionData"><field name="Commission" required="N"/><field name="CommType" required="N"/><field name="CommCurrency" required="N"/><field name="CommCurrencyCodeSource" required="N"/><field name="CommRate" required="N"/><field name="CommUnitOfMeasure" required="N"/><field name="FundRenewWaiv" required="N"/></component>
<component name="CommissionDataGrp"><group name="NoCommissions" required="N"><field name="CommissionAmount" required="N"/><field name="CommissionAmountType" required="N"/><field name="CommissionAmountSubType" required="N"/><field name="CommissionBasis" required="N"/><field name="CommissionCurrency" required="N"/><field name="CommissionCurrencyCodeSource" required="N"/><field name="CommissionUnitOfMeasure" required="N"/><field name="CommissionUnitOfMeasureCurrency" required="N"/><field name="CommissionUnitOfMeasureCurrencyCodeSource" required="N"/><field name="CommissionRate" required="N"/><field name="CommissionSharedIndicator" required="N"/><field name="CommissionAmountShared" required="N"/><field name="CommissionLegRefID" required="N"/><field name="CommissionDesc" required="N"/><field name="EncodedCommissionDescLen" required="N"/><field name="EncodedCommissionDesc" required="N"/></group></component>
<component name="ContAmtGrp"><group name="NoContAmts" required="N"><field name="ContAmtType" required="N"/><field name="ContAmtValue" required="N"/><field name="ContAmtCurr" required="N"/></group></component>
<component name="DisclosureInstructionGrp"><group name="NoDisclosureInstructions" required="N"><field name="DisclosureType" required="N"/><field name="DisclosureInstruction" required="N"/></group></component>
<component name="DiscretionInstructions"><field name="DiscretionInst" required="N"/><field name="DiscretionOffsetValue" required="N"/><field name="DiscretionMoveType" required="N"/><field name="DiscretionOffsetType" required="N"/><field name="DiscretionLimitType" required="N"/><field name="DiscretionRoundDirection" required="N"/><field name="DiscretionScope" required="N"/></component>
<component name="DisplayInstruction"><field name="DisplayQty" required="N"/><field name="SecondaryDisplayQty" required="N"/><field name="InitialDisplayQty" required="N"/><field name="CurrentDisplayPrice" required="N"/><field name="DisplayWhen" required="N"/><field name="DisplayMethod" required="N"/><field name="DisplayLowQty" required="N"/><field name="DisplayHighQty" required="N"/><field name="DisplayMinIncr" required="N"/><field name="RefreshQty" required="N"/></component>
<component name="FinancingDetails"><field name="AgreementDesc" required="N"/><field name="AgreementID" required="N"/><field name="AgreementVersion" required="N"/><field name="AgreementDate" required="N"/><field name="AgreementCurrency" required="N"/><field name="AgreementCurrencyCodeSource" required="N"/><field name="MasterConfirmationDesc" required="N"/><field name="MasterConfirmationDate" required="N"/><field name="MasterConfirmationAnnexDesc" required="N"/><field name="MasterConfirmationAnnexDate" required="N"/><field name="BrokerConfirmationDesc" required="N"/><group name="NoT40040" required="N"><field name="T40041" required="N"/></group><group name="NoT40046" required="N"><field name="T40047" required="N"/><field name="T40048" required="N"/></group><group name="NoT40042" required="N"><field name="T40043" required="N"/><field name="T40044" required="N"/><field name="T40045" required="N"/></group><field name="CreditSupportAgreementDesc" required="N"/><field name="CreditSupportAgreementDate" required="N"/><field name="CreditSupportAgreementID" required="N"/><field name="GoverningLaw" required="N"/><field name="DocumentationText" required="N"/><field name="EncodedDocumentationTextLen" required="N"/><field name="EncodedDocumentationText" required="N"/><field name="TerminationType" required="N"/><field name="StartDate" required="N"/><field name="EndDate" required="N"/><field name="DeliveryType" required="N"/><field name="MarginRatio" required="N"/></component>
<component name="InstrmtLegGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><component name="LegFinancingDetails" required="N"/></group></component>
<component name="Instrument"><field name="Symbol" required="N"/><field name="SymbolSfx" required="N"/><field name="SecurityID" required="N"/><field name="SecurityIDSource" required="N"/><component name="SecAltIDGrp" required="N"/><field name="Product" required="N"/><field name="ProductComplex" required="N"/><field name="SecurityGroup" required="N"/><field name="CFICode" required="N"/><field name="UPICode" required="N"/><field name="SecurityType" required="N"/><field name="SecuritySubType" required="N"/><field name="MaturityMonthYear" required="N"/><field name="MaturityDate" required="N"/><field name="MaturityTime" required="N"/><field name="SettleOnOpenFlag" required="N"/><field name="InstrmtAssignmentMethod" required="N"/><field name="SecurityStatus" required="N"/><field name="CouponPaymentDate" required="N"/><field name="RestructuringType" required="N"/><field name="Seniority" required="N"/><field name="NotionalPercentageOutstanding" required="N"/><field name="OriginalNotionalPercentageOutstanding" required="N"/><field name="AttachmentPoint" required="N"/><field name="DetachmentPoint" required="N"/><field name="ObligationType" required="N"/><field name="AssetGroup" required="N"/><field name="AssetClass" required="N"/><field name="AssetSubClass" required="N"/><field name="AssetType" required="N"/><field name="AssetSubType" required="N"/><component name="SecondaryAssetGrp" required="N"/><component name="AssetAttributeGrp" required="N"/><field name="SwapClass" required="N"/><field name="SwapSubClass" required="N"/><field name="NthToDefault" required="N"/><field name="MthToDefault" required="N"/><field name="SettledEntityMatrixSource" required="N"/><field name="SettledEntityMatrixPublicationDate" required="N"/><field name="CouponType" required="N"/><field name="TotalIssuedAmount" required="N"/><field name="CouponFrequencyPeriod" required="N"/><field name="CouponFrequencyUnit" required="N"/><field name="CouponDayCount" required="N"/><field name="CouponOtherDayCount" required="N"/><field name="ConvertibleBondEquityID" required="N"/><field name="ConvertibleBondEquityIDSource" required="N"/><field name="ContractPriceRefMonth" required="N"/><field name="LienSeniority" required="N"/><field name="LoanFacility" required="N"/><field name="ReferenceEntityType" required="N"/><field name="IndexSeries" required="N"/><field name="IndexAnnexVersion" required="N"/><field name="IndexAnnexDate" required="N"/><field name="IndexAnnexSource" required="N"/><field name="SettlRateIndex" required="N"/><field name="SettlRateIndexLocation" required="N"/><field name="OptionExpirationDesc" required="N"/><field name="EncodedOptionExpirationDescLen" required="N"/><field name="EncodedOptionExpirationDesc" required="N"/><field name="IssueDate" required="N"/><field name="RepoCollateralSecurityType" required="N"/><field name="RepurchaseTerm" required="N"/><field name="RepurchaseRate" required="N"/><field name="Factor" required="N"/><field name="CreditRating" required="N"/><field name="InstrRegistry" required="N"/><field name="CountryOfIssue" required="N"/><field name="StateOrProvinceOfIssue" required="N"/><field name="LocaleOfIssue" required="N"/><field name="RedemptionDate" required="N"/><field name="StrikePrice" required="N"/><field name="OrigStrikePrice" required="N"/><field name="StrikePricePrecision" required="N"/><field name="StrikeCurrency" required="N"/><field name="StrikeCurrencyCodeSource" required="N"/><field name="StrikeMultiplier" required="N"/><field name="StrikeValue" required="N"/><field name="StrikeUnitOfMeasure" required="N"/><field name="StrikeIndex" required="N"/><field name="StrikeIndexCurvePoint" required="N"/><field name="StrikeIndexSpread" required="N"/><field name="StrikeIndexQuote" required="N"/><field name="StrikePriceDeterminationMethod" required="N"/><field name="StrikePriceBoundaryMethod" required="N"/><field name="StrikePriceBoundaryPrecision" required="N"/><field name="UnderlyingPriceDeterminationMethod" required="N"/><field name="OptAttribute" required="N"/><field name="ContractMultiplier" required="N"/><field name="ContractMultiplierUnit" required="N"/><field name="TradingUnitPeriodMultiplier" required="N"/><field name="FlowScheduleType" required="N"/><field name="MinPriceIncrement" required="N"/><field name="MinPriceIncrementAmount" required="N"/><field name="UnitOfMeasure" required="N"/><field name="UnitOfMeasureQty" required="N"/><field name="UnitOfMeasureCurrency" required="N"/><field name="UnitOfMeasureCurrencyCodeSource" required="N"/><field name="PriceUnitOfMeasure" required="N"/><field name="PriceUnitOfMeasureQty" required="N"/><field name="PriceUnitOfMeasureCurrency" required="N"/><field name="PriceUnitOfMeasureCurrencyCodeSource" required="N"/><field name="SettlMethod" required="N"/><field name="SettlSubMethod" required="N"/><field name="ExerciseStyle" required="N"/><field name="OptPayoutType" required="N"/><field name="OptPayoutAmount" required="N"/><field name="ReturnTrigger" required="N"/><field name="PriceQuoteMethod" required="N"/><field name="ValuationMethod" required="N"/><field name="ValuationSource" required="N"/><field name="ValuationReferenceModel" required="N"/><field name="PriceQuoteCurrency" required="N"/><field name="PriceQuoteCurrencyCodeSource" required="N"/><field name="ListMethod" required="N"/><field name="CapPrice" required="N"/><field name="FloorPrice" required="N"/><field name="PutOrCall" required="N"/><field name="InTheMoneyCondition" required="N"/><field name="ContraryInstructionEligibilityIndicator" required="N"/><field name="FlexibleIndicator" required="N"/><field name="FlexProductEligibilityIndicator" required="N"/><field name="BlockTradeEligibilityIndicator" required="N"/><field name="LowExercisePriceOptionIndicator" required="N"/><field name="TimeUnit" required="N"/><field name="CouponRate" required="N"/><field name="SecurityExchange" required="N"/><field name="PositionLimit" required="N"/><field name="NTPositionLimit" required="N"/><field name="Issuer" required="N"/><field name="EncodedIssuerLen" required="N"/><field name="EncodedIssuer" required="N"/><field name="FinancialInstrumentShortName" required="N"/><field name="FinancialInstrumentFullName" required="N"/><field name="EncodedFinancialInstrumentFullNameLen" required="N"/><field name="EncodedFinancialInstrumentFullName" required="N"/><field name="SecurityDesc" required="N"/><field name="EncodedSecurityDescLen" required="N"/><field name="EncodedSecurityDesc" required="N"/><component name="SecurityXML" required="N"/><field name="Pool" required="N"/><field name="ContractSettlMonth" required="N"/><field name="CPProgram" required="N"/><field name="CPRegType" required="N"/><component name="EvntGrp" required="N"/><field name="DatedDate" required="N"/><field name="InterestAccrualDate" required="N"/><component name="InstrumentParties" required="N"/><field name="ShortSaleRestriction" required="N"/><component name="ComplexEvents" required="N"/><field name="RefTickTableID" required="N"/><field name="StrategyType" required="N"/><field name="CommonPricingIndicator" required="N"/><field name="SettlDisruptionProvision" required="N"/><field name="DeliveryRouteOrCharter" required="N"/><field name="InstrumentRoundingDirection" required="N"/><field name="InstrumentRoundingPrecision" required="N"/><field name="InstrumentPricePrecision" required="N"/><field name="SecurityReferenceDataSupplement" required="N"/><field name="T40921" required="N"/><group name="NoT40278" required="N"><field name="T40471" required="N"/></group><field name="T40922" required="N"/><field name="T41232" required="N"/><field name="T41233" required="N"/><group name="NoT41230" required="N"><field name="T41231" required="N"/></group><field name="T41234" required="N"/><field name="T41235" required="N"/><field name="T41236" required="N"/><field name="T41087" required="N"/><group name="NoT41092" required="N"><field name="T41093" required="N"/><field name="T40991" required="N"/></group><field name="T41088" required="N"/><group name="NoT41094" required="N"><field name="T41095" required="N"/><field name="T40992" required="N"/></group><group name="NoT41096" required="N"><field name="T41097" required="N"/><field name="T41098" required="N"/><field name="T41099" required="N"/><field name="T41100" required="N"/><field name="T41101" required="N"/><field name="T41102" required="N"/><field name="T41103" required="N"/><field name="T41104" required="N"/><field name="T41105" required="N"/></group><field name="T41089" required="N"/><field name="T41090" required="N"/><field name="T41091" required="N"/><field name="T41106" required="N"/><field name="T41107" required="N"/><field name="T41108" required="N"/><field name="T41109" required="N"/><field name="T41110" required="N"/><field name="T41111" required="N"/><field name="T41112" required="N"/><field name="T41113" required="N"/><field name="T41114" required="N"/><field name="T41115" required="N"/><field name="T42590" required="N"/><field name="T42777" required="N"/><field name="T42778" required="N"/><group name="NoT42775" required="N"><field name="T42776" required="N"/></group><field name="T42779" required="N"/><field name="T42780" required="N"/><field name="T42781" required="N"/><field name="T42782" required="N"/><field name="T42783" required="N"/><field name="T41118" required="N"/><group name="NoT41116" required="N"><field name="T41117" required="N"/></group><group name="NoT41137" required="N"><field name="T41138" required="N"/><field name="T41139" required="N"/></group><field name="T41119" required="N"/><field name="T41120" required="N"/><field name="T41121" required="N"/><field name="T41122" required="N"/><field name="T41123" required="N"/><field name="T41124" required="N"/><field name="T41125" required="N"/><field name="T41126" required="N"/><field name="T41127" required="N"/><field name="T41128" required="N"/><field name="T41129" required="N"/><field name="T41130" required="N"/><field name="T41131" required="N"/><field name="T41132" required="N"/><field name="T41133" required="N"/><field name="T41134" required="N"/><field name="T41135" required="N"/><field name="T41136" required="N"/><field name="T41142" required="N"/><group name="NoT41140" required="N"><field name="T41141" required="N"/></group><group name="NoT41152" required="N"><field name="T41153" required="N"/><field name="T41154" required="N"/></group><field name="T41143" required="N"/><field name="T41144" required="N"/><field name="T41145" required="N"/><field name="T41146" required="N"/><field name="T41147" required="N"/><field name="T41148" required="N"/><field name="T41149" required="N"/><field name="T41150" required="N"/><field name="T41151" required="N"/><field name="T42591" required="N"/><field name="T42592" required="N"/><field name="T42593" required="N"/><field name="T42594" required="N"/><field name="T42595" required="N"/><field name="T42596" required="N"/><field name="T42597" required="N"/><group name="NoT40049" required="N"><field name="T40050" required="N"/><field name="T41303" required="N"/><field name="T40051" required="N"/><field name="T42784" required="N"/><field name="T42785" required="N"/><field name="T40052" required="N"/><field name="T40053" required="N"/><field name="T41305" required="N"/><field name="T40054" required="N"/><field name="T40055" required="N"/><field name="T42786" required="N"/><field name="T42787" required="N"/><field name="T41306" required="N"/><field name="T41307" required="N"/><field name="T41308" required="N"/><field name="T41309" required="N"/><field name="T41310" required="N"/><field name="T41311" required="N"/><field name="T41251" required="N"/><field name="T41252" required="N"/><field name="T41253" required="N"/><field name="T41254" required="N"/><group name="NoT41277" required="N"><field name="T41278" required="N"/><field name="T41279" required="N"/></group><field name="T41255" required="N"/><field name="T41256" required="N"/><field name="T41257" required="N"/><field name="T42587" required="N"/><group name="NoT41237" required="N"><field name="T41238" required="N"/><field name="T41239" required="N"/><field name="T41240" required="N"/></group><field name="T41258" required="N"/><field name="T41259" required="N"/><field name="T41260" required="N"/><field name="T41261" required="N"/><field name="T41262" required="N"/><field name="T41263" required="N"/><field name="T41264" required="N"/><group name="NoT41280" required="N"><field name="T41281" required="N"/><field name="T41282" required="N"/></group><field name="T41265" required="N"/><field name="T41266" required="N"/><field name="T41267" required="N"/><field name="T41268" required="N"/><field name="T41269" required="N"/><group name="NoT41249" required="N"><field name="T41250" required="N"/></group><field name="T41270" required="N"/><field name="T41271" required="N"/><field name="T41272" required="N"/><field name="T41273" required="N"/><field name="T41274" required="N"/><group name="NoT41289" required="N"><field name="T41290" required="N"/><field name="T41291" required="N"/><field name="T41292" required="N"/><field name="T41293" required="N"/><field name="T41294" required="N"/><field name="T41295" required="N"/><field name="T41296" required="N"/><field name="T41297" required="N"/><field name="T41298" required="N"/><field name="T41299" required="N"/><field name="T41300" required="N"/><group name="NoT41283" required="N"><field name="T41284" required="N"/><field name="T41285" required="N"/><group name="NoT41286" required="N"><field name="T41287" required="N"/><field name="T41288" required="N"/><field name="T41588" required="N"/></group></group><field name="T41301" required="N"/><field name="T41302" required="N"/></group><field name="T41275" required="N"/><field name="T41276" required="N"/><field name="T40907" required="N"/><field name="T40908" required="N"/><group name="NoT40960" required="N"><field name="T40909" required="N"/></group><field name="T40910" required="N"/><field name="T40911" required="N"/><field name="T40912" required="N"/><field name="T40913" required="N"/><field name="T40914" required="N"/><field name="T40065" required="N"/><field name="T40066" required="N"/><group name="NoT40961" required="N"><field name="T40067" required="N"/></group><field name="T40068" required="N"/><field name="T40069" required="N"/><field name="T40070" required="N"/><field name="T40071" required="N"/><field name="T40072" required="N"/><field name="T41244" required="N"/><field name="T41245" required="N"/><field name="T40073" required="N"/><group name="NoT40958" required="N"><field name="T40074" required="N"/></group><group name="NoT41241" required="N"><field name="T41242" required="N"/><field name="T41243" required="N"/></group><field name="T40075" required="N"/><field name="T40076" required="N"/><group name="NoT40959" required="N"><field name="T40077" required="N"/></group><field name="T40078" required="N"/><field name="T40079" required="N"/><field name="T40080" required="N"/><field name="T40081" required="N"/><field name="T40082" required="N"/><field name="T40083" required="N"/><field name="T40084" required="N"/><field name="T41246" required="N"/><field name="T41247" required="N"/><field name="T41248" required="N"/><field name="T40738" required="N"/><field name="T40739" required="N"/><field name="T40740" required="N"/><field name="T42600" required="N"/><field name="T40741" required="N"/><field name="T40742" required="N"/><field name="T43106" required="N"/><field name="T40743" required="N"/><field name="T40744" required="N"/><field name="T40745" required="N"/><field name="T40746" required="N"/><field name="T40747" required="N"/><field name="T42601" required="N"/><field name="T42602" required="N"/><field name="T42603" required="N"/><field name="T42604" required="N"/><field name="T40748" required="N"/><field name="T40749" required="N"/><field name="T40750" required="N"/><field name="T41180" required="N"/><field name="T41181" required="N"/><field name="T41182" required="N"/><field name="T41183" required="N"/><field name="T41184" required="N"/><field name="T41185" required="N"/><field name="T41186" required="N"/><field name="T40751" required="N"/><group name="NoT40947" required="N"><field name="T40752" required="N"/></group><group name="NoT41220" required="N"><field name="T41221" required="N"/><field name="T41222" required="N"/></group><field name="T40753" required="N"/><field name="T40754" required="N"/><field name="T40755" required="N"/><field name="T40756" required="N"/><field name="T40757" required="N"/><field name="T40758" required="N"/><field name="T40759" required="N"/><field name="T40760" required="N"/><field name="T40920" required="N"/><field name="T41223" required="N"/><field name="T42654" required="N"/><field name="T42655" required="N"/><field name="T42656" required="N"/><field name="T42657" required="N"/><field name="T42658" required="N"/><field name="T42659" required="N"/><field name="T40761" required="N"/><field name="T40762" required="N"/><group name="NoT40948" required="N"><field name="T40763" required="N"/></group><field name="T40764" required="N"/><field name="T40765" required="N"/><field name="T40766" required="N"/><field name="T40767" required="N"/><field name="T40768" required="N"/><group name="NoT40949" required="N"><field name="T40769" required="N"/></group><field name="T40770" required="N"/><field name="T40771" required="N"/><field name="T40772" required="N"/><field name="T40773" required="N"/><field name="T40774" required="N"/><field name="T40775" required="N"/><group name="NoT40950" required="N"><field name="T40776" required="N"/></group><field name="T40777" required="N"/><field name="T40778" required="N"/><field name="T40779" required="N"/><field name="T40780" required="N"/><field name="T40781" required="N"/><field name="T40782" required="N"/><field name="T40783" required="N"/><group name="NoT42660" required="N"><field name="T42661" required="N"/><field name="T42662" required="N"/></group><field name="T40784" required="N"/><field name="T40785" required="N"/><field name="T40786" required="N"/><field name="T41187" required="N"/><field name="T41188" required="N"/><field name="T40787" required="N"/><field name="T40788" required="N"/><field name="T41189" required="N"/><field name="T41190" required="N"/><field name="T41191" required="N"/><field name="T40789" required="N"/><field name="T40790" required="N"/><field name="T43090" required="N"/><field name="T43091" required="N"/><field name="T40791" required="N"/><field name="T40792" required="N"/><field name="T43112" required="N"/><field name="T43113" required="N"/><field name="T43114" required="N"/><field name="T43115" required="N"/><field name="T41194" required="N"/><field name="T41195" required="N"/><field name="T41196" required="N"/><field name="T41197" required="N"/><field name="T41198" required="N"/><field name="T41199" required="N"/><field name="T41200" required="N"/><field name="T41201" required="N"/><field name="T41202" required="N"/><field name="T40793" required="N"/><field name="T40794" required="N"/><field name="T41203" required="N"/><field name="T41204" required="N"/><field name="T41205" required="N"/><field name="T41206" required="N"/><field name="T40795" required="N"/><field name="T40796" required="N"/><field name="T40797" required="N"/><field name="T40798" required="N"/><field name="T40799" required="N"/><field name="T40800" required="N"/><field name="T40801" required="N"/><field name="T40802" required="N"/><field name="T40803" required="N"/><field name="T41207" required="N"/><field name="T41208" required="N"/><field name="T40804" required="N"/><field name="T40805" required="N"/><field name="T40806" required="N"/><field name="T40807" required="N"/><field name="T41209" required="N"/><field name="T41210" required="N"/><field name="T42663" required="N"/><field name="T42664" required="N"/><field name="T42665" required="N"/><field name="T41211" required="N"/><field name="T41212" required="N"/><field name="T42666" required="N"/><field name="T41213" required="N"/><field name="T41214" required="N"/><field name="T41215" required="N"/><field name="T41216" required="N"/><field name="T41217" required="N"/><group name="NoT41192" required="N"><field name="T41193" required="N"/></group><group name="NoT41227" required="N"><field name="T41228" required="N"/><field name="T41229" required="N"/></group><group name="NoT41224" required="N"><field name="T41225" required="N"/><field name="T41226" required="N"/></group><field name="T40808" required="N"/><field name="T40809" required="N"/><field name="T40810" required="N"/><field name="T40811" required="N"/><field name="T40812" required="N"/><field name="T40813" required="N"/><field name="T40814" required="N"/><field name="T40815" required="N"/><field name="T40816" required="N"/><field name="T42667" required="N"/><field name="T42686" required="N"/><field name="T42687" required="N"/><field name="T42688" required="N"/><group name="NoT42683" required="N"><field name="T43109" required="N"/><field name="T42684" required="N"/><field name="T42685" required="N"/></group><field name="T42652" required="N"/><field name="T42653" required="N"/><field name="T42245" required="N"/><field name="T42246" required="N"/><field name="T42247" required="N"/><field name="T42248" required="N"/><group name="NoT42274" required="N"><field name="T42275" required="N"/><field name="T42276" required="N"/><field name="T42277" required="N"/><field name="T42278" required="N"/><field name="T42279" required="N"/><field name="T42280" required="N"/><group name="NoT42294" required="N"><field name="T42295" required="N"/></group><field name="T42281" required="N"/><field name="T42282" required="N"/><field name="T42283" required="N"/><field name="T42284" required="N"/><field name="T42285" required="N"/><field name="T42286" required="N"/><field name="T42287" required="N"/><field name="T42288" required="N"/><field name="T42289" required="N"/><field name="T42290" required="N"/><field name="T42291" required="N"/><field name="T42292" required="N"/><field name="T42293" required="N"/></group><field name="T42249" required="N"/><field name="T42250" required="N"/><field name="T42251" required="N"/><field name="T42252" required="N"/><field name="T42265" required="N"/><field name="T42266" required="N"/><field name="T42267" required="N"/><field name="T42268" required="N"/><field name="T42269" required="N"/><field name="T42270" required="N"/><group name="NoT42272" required="N"><field name="T42273" required="N"/></group><field name="T42271" required="N"/><field name="T42218" required="N"/><field name="T42219" required="N"/><field name="T42220" required="N"/><field name="T42221" required="N"/><field name="T42222" required="N"/><field name="T42223" required="N"/><field name="T42224" required="N"/><field name="T42225" required="N"/><field name="T42226" required="N"/><field name="T42227" required="N"/><field name="T42228" required="N"/><field name="T42229" required="N"/><field name="T42230" required="N"/><field name="T42231" required="N"/><field name="T42232" required="N"/><field name="T42233" required="N"/><field name="T42234" required="N"/><field name="T42235" required="N"/><field name="T42253" required="N"/><field name="T42238" required="N"/><field name="T42239" required="N"/><field name="T42240" required="N"/><field name="T42241" required="N"/><field name="T42242" required="N"/><field name="T42243" required="N"/><group name="NoT42236" required="N"><field name="T42237" required="N"/></group><field name="T42244" required="N"/><field name="T42254" required="N"/><field name="T42255" required="N"/><field name="T42256" required="N"/><field name="T42257" required="N"/><field name="T42258" required="N"/><field name="T42259" required="N"/><field name="T42260" required="N"/><field name="T42261" required="N"/><field name="T42262" required="N"/><field name="T42263" required="N"/><field name="T42264" required="N"/><field name="T42668" required="N"/><group name="NoT42735" required="N"><field name="T42736" required="N"/><field name="T42737" required="N"/><field name="T42738" required="N"/><field name="T42739" required="N"/><field name="T42740" required="N"/><field name="T42741" required="N"/><group name="NoT42765" required="N"><field name="T42766" required="N"/><field name="T42767" required="N"/><field name="T42768" required="N"/><field name="T42769" required="N"/></group><group name="NoT42731" required="N"><field name="T42732" required="N"/><field name="T42733" required="N"/><field name="T42734" required="N"/></group><field name="T42742" required="N"/><field name="T42743" required="N"/><field name="T42744" required="N"/><field name="T42745" required="N"/><field name="T42746" required="N"/><field name="T42747" required="N"/><field name="T42748" required="N"/><field name="T42749" required="N"/><field name="T42750" required="N"/><field name="T42751" required="N"/><field name="T42752" required="N"/><field name="T42753" required="N"/><group name="NoT42761" required="N"><field name="T42762" required="N"/><field name="T42763" required="N"/><field name="T42764" required="N"/></group><field name="T42754" required="N"/><field name="T42755" required="N"/><group name="NoT42709" required="N"><field name="T42710" required="N"/><group name="NoT42772" required="N"><field name="T42773" required="N"/><field name="T42774" required="N"/></group><field name="T42711" required="N"/><field name="T42712" required="N"/><field name="T42713" required="N"/><field name="T42714" required="N"/><field name="T42715" required="N"/><field name="T42716" required="N"/><field name="T42717" required="N"/><field name="T42718" required="N"/><field name="T42719" required="N"/><field name="T42720" required="N"/><field name="T42721" required="N"/><field name="T42722" required="N"/><field name="T42723" required="N"/><field name="T42724" required="N"/><field name="T42725" required="N"/><field name="T42726" required="N"/><field name="T42727" required="N"/><field name="T42728" required="N"/><field name="T42729" required="N"/><field name="T42730" required="N"/><group name="NoT42770" required="N"><field name="T42771" required="N"/></group></group><field name="T42756" required="N"/><field name="T42757" required="N"/><field name="T42758" required="N"/><field name="T42759" required="N"/><field name="T42760" required="N"/></group><field name="T42669" required="N"/><field name="T42670" required="N"/><field name="T42671" required="N"/><field name="T42672" required="N"/><field name="T42673" required="N"/><field name="T42674" required="N"/><field name="T42675" required="N"/><field name="T42676" required="N"/><field name="T42677" required="N"/><field name="T42678" required="N"/><field name="T42679" required="N"/><field name="T42680" required="N"/><field name="T42681" required="N"/><field name="T42682" required="N"/><field name="T42605" required="N"/><field name="T42628" required="N"/><field name="T42629" required="N"/><field name="T42630" required="N"/><field name="T42631" required="N"/><field name="T42632" required="N"/><field name="T42633" required="N"/><field name="T42634" required="N"/><field name="T42635" required="N"/><field name="T42636" required="N"/><field name="T42637" required="N"/><field name="T42638" required="N"/><field name="T42639" required="N"/><field name="T42640" required="N"/><field name="T42641" required="N"/><field name="T42642" required="N"/><field name="T42643" required="N"/><field name="T42644" required="N"/><field name="T42645" required="N"/><field name="T42609" required="N"/><group name="NoT42620" required="N"><field name="T42621" required="N"/></group><group name="NoT42606" required="N"><field name="T42607" required="N"/><field name="T42608" required="N"/></group><field name="T42610" required="N"/><field name="T42611" required="N"/><field name="T42612" required="N"/><field name="T42613" required="N"/><field name="T42614" required="N"/><field name="T42646" required="N"/><field name="T42647" required="N"/><field name="T42648" required="N"/><field name="T42649" required="N"/><field name="T42650" required="N"/><field name="T42651" required="N"/><field name="T42622" required="N"/><field name="T42623" required="N"/><field name="T42624" required="N"/><field name="T42625" required="N"/><field name="T42626" required="N"/><field name="T42627" required="N"/><field name="T42615" required="N"/><field name="T42616" required="N"/><field name="T42617" required="N"/><field name="T42618" required="N"/><field name="T42619" required="N"/><field name="T40817" required="N"/><field name="T40818" required="N"/><group name="NoT40946" required="N"><field name="T40819" required="N"/></group><field name="T40820" required="N"/><field name="T40821" required="N"/><field name="T40822" required="N"/><field name="T40823" required="N"/><field name="T40371" required="N"/><field name="T40372" required="N"/><group name="NoT40825" required="N"><field name="T40826" required="N"/><field name="T40827" required="N"/></group><group name="NoT40085" required="N"><field name="T40086" required="N"/><field name="T40373" required="N"/><field name="T40655" required="N"/><field name="T40088" required="N"/><field name="T40089" required="N"/></group><group name="NoT40828" required="N"><field name="T40829" required="N"/><field name="T41164" required="N"/><field name="T41165" required="N"/><field name="T40830" required="N"/><field name="T40831" required="N"/><field name="T40832" required="N"/><field name="T40833" required="N"/><field name="T40834" required="N"/><field name="T40835" required="N"/><field name="T40836" required="N"/><field name="T40837" required="N"/><field name="T40838" required="N"/><field name="T40839" required="N"/><field name="T41166" required="N"/><field name="T41167" required="N"/><field name="T41168" required="N"/><field name="T41169" required="N"/><field name="T40840" required="N"/><field name="T40841" required="N"/><field name="T40842" required="N"/><field name="T40843" required="N"/><field name="T41170" required="N"/><field name="T41171" required="N"/><field name="T41172" required="N"/><field name="T41173" required="N"/><field name="T40844" required="N"/><field name="T40845" required="N"/><field name="T40846" required="N"/><field name="T40847" required="N"/><field name="T40848" required="N"/><field name="T40849" required="N"/><group name="NoT40868" required="N"><field name="T40869" required="N"/><field name="T40870" required="N"/><field name="T40871" required="N"/></group><field name="T40850" required="N"/><field name="T40851" required="N"/><field name="T40852" required="N"/><field name="T40853" required="N"/><group name="NoT40977" required="N"><field name="T40854" required="N"/></group><field name="T40855" required="N"/><field name="T40856" required="N"/><field name="T40857" required="N"/><field name="T41174" required="N"/><field name="T41175" required="N"/><field name="T40858" required="N"/><group name="NoT41161" required="N"><field name="T41162" required="N"/><field name="T41163" required="N"/></group><field name="T41176" required="N"/><field name="T41177" required="N"/><field name="T41178" required="N"/><field name="T41179" required="N"/><field name="T40859" required="N"/><field name="T40860" required="N"/><field name="T40861" required="N"/><field name="T40862" required="N"/><group name="NoT40945" required="N"><field name="T40863" required="N"/></group><field name="T40864" required="N"/><field name="T40865" required="N"/><field name="T40866" required="N"/><field name="T40867" required="N"/></group><group name="NoT40872" required="N"><field name="T40873" required="N"/><field name="T40874" required="N"/><field name="T42698" required="N"/><field name="T42699" required="N"/><group name="NoT42705" required="N"><field name="T42706" required="N"/></group><field name="T42700" required="N"/><field name="T42701" required="N"/><field name="T42702" required="N"/><field name="T42703" required="N"/><field name="T42704" required="N"/><field name="T42689" required="N"/><field name="T42690" required="N"/><group name="NoT42696" required="N"><field name="T42697" required="N"/></group><field name="T42691" required="N"/><field name="T42692" required="N"/><field name="T42693" required="N"/><field name="T42694" required="N"/><field name="T42695" required="N"/><field name="T40875" required="N"/><field name="T40876" required="N"/><field name="T40877" required="N"/><field name="T40878" required="N"/><field name="T40879" required="N"/><field name="T40880" required="N"/><field name="T40881" required="N"/><field name="T40882" required="N"/><field name="T40883" required="N"/><field name="T40884" required="N"/><field name="T40885" required="N"/><field name="T40886" required="N"/><field name="T40887" required="N"/><field name="T40888" required="N"/><field name="T40889" required="N"/><field name="T40890" required="N"/><field name="T40891" required="N"/><field name="T40892" required="N"/><field name="T40893" required="N"/><field name="T40894" required="N"/><field name="T40895" required="N"/><field name="T40896" required="N"/><field name="T40897" required="N"/><field name="T40898" required="N"/><field name="T40899" required="N"/><field name="T40900" required="N"/><field name="T40901" required="N"/></group><field name="T41058" required="N"/><group name="NoT41085" required="N"><field name="T41086" required="N"/></group><field name="T41059" required="N"/><field name="T41060" required="N"/><field name="T41061" required="N"/><field name="T41062" required="N"/><field name="T42192" required="N"/><field name="T42193" required="N"/><field name="T41063" required="N"/><field name="T41064" required="N"/><field name="T41065" required="N"/><field name="T41066" required="N"/><field name="T41067" required="N"/><field name="T41218" required="N"/><group name="NoT41081" required="N"><field name="T41082" required="N"/><field name="T41083" required="N"/><field name="T41084" required="N"/></group><field name="T41068" required="N"/><field name="T41069" required="N"/><field name="T41070" required="N"/><field name="T41071" required="N"/><field name="T41072" required="N"/><field name="T41073" required="N"/><field name="T41074" required="N"/><field name="T41075" required="N"/><field name="T41076" required="N"/><field name="T41077" required="N"/><field name="T41078" required="N"/><field name="T41079" required="N"/><field name="T41080" required="N"/><field name="T43094" required="N"/><group name="NoT41037" required="N"><field name="T41038" required="N"/><field name="T41039" required="N"/><field name="T41040" required="N"/><field name="T41041" required="N"/><field name="T41042" required="N"/><field name="T41043" required="N"/><field name="T41044" required="N"/><field name="T41045" required="N"/><field name="T41046" required="N"/><field name="T41047" required="N"/><field name="T41048" required="N"/><field name="T41049" required="N"/><field name="T41050" required="N"/><group name="NoT41051" required="N"><field name="T41052" required="N"/><field name="T41053" required="N"/><group name="NoT41054" required="N"><field name="T41055" required="N"/><field name="T41056" required="N"/><field name="T41057" required="N"/></group></group></group><field name="T40056" required="N"/><field name="T40982" required="N"/><field name="T40983" required="N"/></group><group name="NoT40090" required="N"><field name="T40091" required="N"/><field name="T40092" required="N"/><field name="T40093" required="N"/><group name="NoT40957" required="N"><field name="T40094" required="N"/></group><field name="T40095" required="N"/><field name="T40096" required="N"/><field name="T40097" required="N"/><field name="T42707" required="N"/><field name="T42708" required="N"/><field name="T40098" required="N"/><field name="T40099" required="N"/><field name="T40100" required="N"/><field name="T40114" required="N"/><field name="T40115" required="N"/><field name="T40116" required="N"/><group name="NoT40953" required="N"><field name="T40117" required="N"/></group><field name="T40118" required="N"/><field name="T40119" required="N"/><field name="T40120" required="N"/><field name="T40121" required="N"/><field name="T40122" required="N"/><field name="T40123" required="N"/><group name="NoT40954" required="N"><field name="T40124" required="N"/></group><group name="NoT40142" required="N"><field name="T40143" required="N"/><field name="T40144" required="N"/></group><field name="T40125" required="N"/><field name="T40126" required="N"/><field name="T40127" required="N"/><field name="T40128" required="N"/><field name="T40129" required="N"/><field name="T40130" required="N"/><field name="T40131" required="N"/><field name="T40132" required="N"/><field name="T40133" required="N"/><field name="T40134" required="N"/><field name="T40135" required="N"/><field name="T40136" required="N"/><field name="T40137" required="N"/><field name="T40138" required="N"/><field name="T40139" required="N"/><field name="T40140" required="N"/><field name="T40141" required="N"/><field name="T40145" required="N"/><field name="T40146" required="N"/><group name="NoT40955" required="N"><field name="T40147" required="N"/></group><field name="T40148" required="N"/><field name="T40149" required="N"/><field name="T40150" required="N"/><field name="T40151" required="N"/><field name="T40152" required="N"/><field name="T40153" required="N"/><field name="T40154" required="N"/><field name="T40155" required="N"/><field name="T40156" required="N"/><group name="NoT40956" required="N"><field name="T40157" required="N"/></group><field name="T40158" required="N"/><field name="T40159" required="N"/><field name="T40160" required="N"/><field name="T40161" required="N"/><field name="T40162" required="N"/><field name="T40101" required="N"/><field name="T40102" required="N"/><field name="T40103" required="N"/><field name="T40104" required="N"/><field name="T40105" required="N"/><field name="T40106" required="N"/><field name="T40107" required="N"/><field name="T40163" required="N"/><group name="NoT40952" required="N"><field name="T40164" required="N"/></group><field name="T40165" required="N"/><field name="T40166" required="N"/><field name="T40167" required="N"/><field name="T40168" required="N"/><field name="T40169" required="N"/><field name="T40170" required="N"/><group name="NoT40171" required="N"><field name="T40172" required="N"/><field name="T40173" required="N"/></group><field name="T40108" required="N"/><field name="T40109" required="N"/><field name="T40110" required="N"/><field name="T40111" required="N"/><field name="T40112" required="N"/><field name="T41406" required="N"/><field name="T40113" required="N"/><field name="T40986" required="N"/><field name="T40987" required="N"/><group name="NoT40174" required="N"><field name="T40175" required="N"/><field name="T40176" required="N"/><field name="T40177" required="N"/><field name="ProvisionPartyRoleQualifier" required="N"/><group name="NoT40178" required="N"><field name="T40179" required="N"/><field name="T40180" required="N"/></group></group></group><group name="NoT40019" required="N"><field name="T40020" required="N"/><field name="T40021" required="N"/><group name="NoT40000" required="N"><field name="T40001" required="N"/><field name="T40002" required="N"/><field name="T40003" required="N"/><field name="T40004" required="N"/><field name="T40005" required="N"/><field name="T40006" required="N"/><field name="T40007" required="N"/><field name="T40008" required="N"/><field name="T40009" required="N"/><field name="T40010" required="N"/><field name="T40011" required="N"/><field name="T40012" required="N"/><field name="T40013" required="N"/><field name="T40014" required="N"/><field name="T40015" required="N"/><field name="T40016" required="N"/><field name="T40017" required="N"/><field name="T40018" required="N"/></group></group><group name="NoT40181" required="N"><field name="T40182" required="N"/><field name="T40183" required="N"/><field name="T40184" required="N"/><field name="T40185" required="N"/><field name="T40186" required="N"/><field name="T40187" required="N"/><field name="T40188" required="N"/><group name="NoT40951" required="N"><field name="T40189" required="N"/></group><group name="NoT40191" required="N"><field name="T40192" required="N"/><field name="T40193" required="N"/><field name="T40194" required="N"/><field name="T40195" required="N"/><field name="T40196" required="N"/><field name="T40197" required="N"/><field name="T40198" required="N"/><group name="NoT40199" required="N"><field name="T40200" required="N"/></group></group><group name="NoT40201" required="N"><field name="T40202" required="N"/><field name="T40203" required="N"/></group><field name="T40190" required="N"/></group><group name="NoT40022" required="N"><field name="T40023" required="N"/><field name="T40024" required="N"/><field name="T40916" required="N"/><field name="T40917" required="N"/><field name="T40025" required="N"/><field name="T40026" required="N"/><field name="T40027" required="N"/><field name="T40028" required="N"/><field name="T40029" required="N"/><field name="T40030" required="N"/><field name="T40031" required="N"/><group name="NoT40277" required="N"><field name="T40032" required="N"/></group><field name="T42216" required="N"/><field name="T42217" required="N"/><field name="T40033" required="N"/><field name="T40034" required="N"/><field name="T42207" required="N"/><field name="T42208" required="N"/><group name="NoT42214" required="N"><field name="T42215" required="N"/></group><field name="T42209" required="N"/><field name="T42210" required="N"/><field name="T42211" required="N"/><field name="T42212" required="N"/><field name="T42213" required="N"/><field name="T40035" required="N"/><field name="T40036" required="N"/><field name="T40037" required="N"/><field name="T40038" required="N"/><field name="T40039" required="N"/></group><group name="NoT40204" required="N"><group name="NoT40209" required="N"><field name="T40210" required="N"/><field name="T40211" required="N"/></group><field name="T40205" required="N"/><field name="T40206" required="N"/><field name="T40207" required="N"/><field name="T40208" required="N"/></group><group name="NoT42296" required="N"><field name="T42297" required="N"/><field name="T42298" required="N"/></group><field name="ExtraordinaryEventAdjustmentMethod" required="N"/><field name="ExchangeLookAlike" required="N"/></component>
<component name="InstrumentExtension"><field name="DeliveryForm" required="N"/><field name="PctAtRisk" required="N"/><component name="AttrbGrp" required="N"/><field name="CommodityFinalPriceType" required="N"/><component name="IndexRollMonthGrp" required="N"/><field name="NextIndexRollDate" required="N"/><component name="FloatingRateIndex" required="N"/><component name="ReferenceDataDateGrp" required="N"/></component>
<component name="InstrumentLeg"><field name="LegSymbol" required="N"/><field name="LegSymbolSfx" required="N"/><field name="LegSecurityID" required="N"/><field name="LegSecurityIDSource" required="N"/><component name="LegSecAltIDGrp" required="N"/><field name="LegID" required="N"/><field name="LegProduct" required="N"/><field name="LegSecurityGroup" required="N"/><field name="LegCFICode" required="N"/><field name="LegUPICode" required="N"/><field name="LegSecurityType" required="N"/><field name="LegSecuritySubType" required="N"/><field name="LegMaturityMonthYear" required="N"/><field name="LegMaturityDate" required="N"/><field name="LegMaturityTime" required="N"/><field name="LegSettleOnOpenFlag" required="N"/><field name="LegInstrmtAssignmentMethod" required="N"/><field name="LegSecurityStatus" required="N"/><field name="LegCouponPaymentDate" required="N"/><field name="LegRestructuringType" required="N"/><field name="LegSeniority" required="N"/><field name="LegNotionalPercentageOutstanding" required="N"/><field name="LegOriginalNotionalPercentageOutstanding" required="N"/><field name="LegAttachmentPoint" required="N"/><field name="LegDetachmentPoint" required="N"/><field name="LegObligationType" required="N"/><field name="LegAssetGroup" required="N"/><field name="LegAssetClass" required="N"/><field name="LegAssetSubClass" required="N"/><field name="LegAssetType" required="N"/><field name="LegAssetSubType" required="N"/><component name="LegSecondaryAssetGrp" required="N"/><component name="LegAssetAttributeGrp" required="N"/><field name="LegSwapClass" required="N"/><field name="LegSwapSubClass" required="N"/><field name="LegNthToDefault" required="N"/><field name="LegMthToDefault" required="N"/><field name="LegSettledEntityMatrixSource" required="N"/><field name="LegSettledEntityMatrixPublicationDate" required="N"/><field name="LegCouponType" required="N"/><field name="LegTotalIssuedAmount" required="N"/><field name="LegCouponFrequencyPeriod" required="N"/><field name="LegCouponFrequencyUnit" required="N"/><field name="LegCouponDayCount" required="N"/><field name="LegCouponOtherDayCount" required="N"/><field name="LegConvertibleBondEquityID" required="N"/><field name="LegConvertibleBondEquityIDSource" required="N"/><field name="LegContractPriceRefMonth" required="N"/><field name="LegLienSeniority" required="N"/><field name="LegLoanFacility" required="N"/><field name="LegReferenceEntityType" required="N"/><field name="LegIndexSeries" required="N"/><field name="LegIndexAnnexVersion" required="N"/><field name="LegIndexAnnexDate" required="N"/><field name="LegIndexAnnexSource" required="N"/><field name="LegSettlRateIndex" required="N"/><field name="LegSettlRateIndexLocation" required="N"/><field name="LegOptionExpirationDesc" required="N"/><field name="EncodedLegOptionExpirationDescLen" required="N"/><field name="EncodedLegOptionExpirationDesc" required="N"/><field name="LegIssueDate" required="N"/><field name="LegRepoCollateralSecurityType" required="N"/><field name="LegRepurchaseTerm" required="N"/><field name="LegRepurchaseRate" required="N"/><field name="LegFactor" required="N"/><field name="LegCreditRating" required="N"/><field name="LegInstrRegistry" required="N"/><field name="LegCountryOfIssue" required="N"/><field name="LegStateOrProvinceOfIssue" required="N"/><field name="LegLocaleOfIssue" required="N"/><field name="LegRedemptionDate" required="N"/><field name="LegStrikePrice" required="N"/><field name="LegStrikeCurrency" required="N"/><field name="LegStrikeCurrencyCodeSource" required="N"/><field name="LegStrikeMultiplier" required="N"/><field name="LegStrikeValue" required="N"/><field name="LegStrikeUnitOfMeasure" required="N"/><field name="LegStrikeIndex" required="N"/><field name="LegStrikeIndexCurvePoint" required="N"/><field name="LegStrikeIndexSpread" required="N"/><field name="LegStrikeIndexQuote" required="N"/><field name="LegStrikePriceDeterminationMethod" required="N"/><field name="LegStrikePriceBoundaryMethod" required="N"/><field name="LegStrikePriceBoundaryPrecision" required="N"/><field name="LegUnderlyingPriceDeterminationMethod" required="N"/><field name="LegOptAttribute" required="N"/><field name="LegContractMultiplier" required="N"/><field name="LegContractMultiplierUnit" required="N"/><field name="LegTradingUnitPeriodMultiplier" required="N"/><field name="LegFlowScheduleType" required="N"/><field name="LegMinPriceIncrement" required="N"/><field name="LegMinPriceIncrementAmount" required="N"/><field name="LegUnitOfMeasure" required="N"/><field name="LegUnitOfMeasureQty" required="N"/><field name="LegUnitOfMeasureCurrency" required="N"/><field name="LegUnitOfMeasureCurrencyCodeSource" required="N"/><field name="LegPriceUnitOfMeasure" required="N"/><field name="LegPriceUnitOfMeasureQty" required="N"/><field name="LegPriceUnitOfMeasureCurrency" required="N"/><field name="LegPriceUnitOfMeasureCurrencyCodeSource" required="N"/><field name="LegSettlMethod" required="N"/><field name="LegTimeUnit" required="N"/><field name="LegExerciseStyle" required="N"/><field name="LegOptPayoutType" required="N"/><field name="LegOptPayoutAmount" required="N"/><field name="LegReturnTrigger" required="N"/><field name="LegPriceQuoteMethod" required="N"/><field name="LegValuationMethod" required="N"/><field name="LegValuationSource" required="N"/><field name="LegValuationReferenceModel" required="N"/><field name="LegPriceQuoteCurrency" required="N"/><field name="LegPriceQuoteCurrencyCodeSource" required="N"/><field name="LegListMethod" required="N"/><field name="LegCapPrice" required="N"/><field name="LegFloorPrice" required="N"/><field name="LegFlexibleIndicator" required="N"/><field name="LegFlexProductEligibilityIndicator" required="N"/><field name="LegCouponRate" required="N"/><field name="LegSecurityExchange" required="N"/><field name="LegPositionLimit" required="N"/><field name="LegNTPositionLimit" required="N"/><field name="LegIssuer" required="N"/><field name="EncodedLegIssuerLen" required="N"/><field name="EncodedLegIssuer" required="N"/><field name="LegFinancialInstrumentShortName" required="N"/><field name="LegFinancialInstrumentFullName" required="N"/><field name="EncodedLegFinancialInstrumentFullNameLen" required="N"/><field name="EncodedLegFinancialInstrumentFullName" required="N"/><field name="LegSecurityDesc" required="N"/><field name="EncodedLegSecurityDescLen" required="N"/><field name="EncodedLegSecurityDesc" required="N"/><component name="LegSecurityXML" required="N"/><field name="LegCPProgram" required="N"/><field name="LegCPRegType" required="N"/><field name="LegRatioQty" required="N"/><field name="LegSide" required="N"/><field name="LegCurrency" required="N"/><field name="LegCurrencyCodeSource" required="N"/><field name="LegPool" required="N"/><field name="LegDatedDate" required="N"/><field name="LegContractSettlMonth" required="N"/><field name="LegInterestAccrualDate" required="N"/><field name="LegPutOrCall" required="N"/><field name="LegInTheMoneyCondition" required="N"/><field name="LegContraryInstructionEligibilityIndicator" required="N"/><field name="LegOptionRatio" required="N"/><field name="LegPrice" required="N"/><component name="LegEvntGrp" required="N"/><component name="LegInstrumentParties" required="N"/><field name="LegShortSaleRestriction" required="N"/><component name="LegComplexEvents" required="N"/><field name="LegStrategyType" required="N"/><field name="LegCommonPricingIndicator" required="N"/><field name="LegSettlDisruptionProvision" required="N"/><field name="LegDeliveryRouteOrCharter" required="N"/><field name="LegInstrumentRoundingDirection" required="N"/><field name="LegInstrumentRoundingPrecision" required="N"/><field name="T40925" required="N"/><group name="NoT40923" required="N"><field name="T40924" required="N"/></group><field name="T40926" required="N"/><field name="T41609" required="N"/><field name="T41610" required="N"/><group name="NoT41607" required="N"><field name="T41608" required="N"/></group><field name="T41611" required="N"/><field name="T41612" required="N"/><field name="T41613" required="N"/><field name="T41462" required="N"/><group name="NoT41467" required="N"><field name="T41468" required="N"/><field name="T40223" required="N"/></group><field name="T41463" required="N"/><group name="NoT41469" required="N"><field name="T41470" required="N"/><field name="T40990" required="N"/></group><group name="NoT41471" required="N"><field name="T41472" required="N"/><field name="T41473" required="N"/><field name="T41474" required="N"/><field name="T41475" required="N"/><field name="T41476" required="N"/><field name="T41477" required="N"/><field name="T41478" required="N"/><field name="T41479" required="N"/><field name="T41480" required="N"/></group><field name="T41464" required="N"/><field name="T41465" required="N"/><field name="T41466" required="N"/><field name="T41481" required="N"/><field name="T41482" required="N"/><field name="T41483" required="N"/><field name="T41484" required="N"/><field name="T41485" required="N"/><field name="T41486" required="N"/><field name="T41487" required="N"/><field name="T41488" required="N"/><field name="T41489" required="N"/><field name="T41490" required="N"/><field name="T42391" required="N"/><field name="T42574" required="N"/><field name="T42575" required="N"/><group name="NoT42581" required="N"><field name="T42582" required="N"/></group><field name="T42576" required="N"/><field name="T42577" required="N"/><field name="T42578" required="N"/><field name="T42579" required="N"/><field name="T42580" required="N"/><field name="T41493" required="N"/><group name="NoT41491" required="N"><field name="T41492" required="N"/></group><group name="NoT41512" required="N"><field name="T41513" required="N"/><field name="T41514" required="N"/></group><field name="T41494" required="N"/><field name="T41495" required="N"/><field name="T41496" required="N"/><field name="T41497" required="N"/><field name="T41498" required="N"/><field name="T41499" required="N"/><field name="T41500" required="N"/><field name="T41501" required="N"/><field name="T41502" required="N"/><field name="T41503" required="N"/><field name="T41504" required="N"/><field name="T41505" required="N"/><field name="T41506" required="N"/><field name="T41507" required="N"/><field name="T41508" required="N"/><field name="T41509" required="N"/><field name="T41510" required="N"/><field name="T41511" required="N"/><field name="T41517" required="N"/><group name="NoT41515" required="N"><field name="T41516" required="N"/></group><group name="NoT41527" required="N"><field name="T41528" required="N"/><field name="T41529" required="N"/></group><field name="T41518" required="N"/><field name="T41519" required="N"/><field name="T41520" required="N"/><field name="T41521" required="N"/><field name="T41522" required="N"/><field name="T41523" required="N"/><field name="T41524" required="N"/><field name="T41525" required="N"/><field name="T41526" required="N"/><field name="T42392" required="N"/><field name="T42393" required="N"/><field name="T42394" required="N"/><field name="T42395" required="N"/><field name="T42396" required="N"/><field name="T42397" required="N"/><field name="T42398" required="N"/><group name="NoT40241" required="N"><field name="T40242" required="N"/><field name="T41700" required="N"/><field name="T40243" required="N"/><field name="T42583" required="N"/><field name="T42584" required="N"/><field name="T40244" required="N"/><field name="T40245" required="N"/><field name="T41702" required="N"/><field name="T40246" required="N"/><field name="T40247" required="N"/><field name="T42585" required="N"/><field name="T42586" required="N"/><field name="T41703" required="N"/><field name="T41704" required="N"/><field name="T41705" required="N"/><field name="T41706" required="N"/><field name="T41707" required="N"/><field name="T41708" required="N"/><field name="T41648" required="N"/><field name="T41649" required="N"/><field name="T41650" required="N"/><field name="T41651" required="N"/><group name="NoT41674" required="N"><field name="T41675" required="N"/><field name="T41676" required="N"/></group><field name="T41652" required="N"/><field name="T41653" required="N"/><field name="T41654" required="N"/><field name="T42588" required="N"/><group name="NoT41452" required="N"><field name="T41453" required="N"/><field name="T41454" required="N"/><field name="T41455" required="N"/></group><field name="T41655" required="N"/><field name="T41656" required="N"/><field name="T41657" required="N"/><field name="T41658" required="N"/><field name="T41659" required="N"/><field name="T41660" required="N"/><field name="T41661" required="N"/><group name="NoT41677" required="N"><field name="T41678" required="N"/><field name="T41679" required="N"/></group><field name="T41662" required="N"/><field name="T41663" required="N"/><field name="T41664" required="N"/><field name="T41665" required="N"/><field name="T41666" required="N"/><group name="NoT41646" required="N"><field name="T41647" required="N"/></group><field name="T41667" required="N"/><field name="T41668" required="N"/><field name="T41669" required="N"/><field name="T41670" required="N"/><field name="T41671" required="N"/><group name="NoT41686" required="N"><field name="T41687" required="N"/><field name="T41688" required="N"/><field name="T41689" required="N"/><field name="T41690" required="N"/><field name="T41691" required="N"/><field name="T41692" required="N"/><field name="T41693" required="N"/><field name="T41694" required="N"/><field name="T41695" required="N"/><field name="T41696" required="N"/><field name="T41697" required="N"/><group name="NoT41680" required="N"><field name="T41681" required="N"/><field name="T41682" required="N"/><group name="NoT41683" required="N"><field name="T41684" required="N"/><field name="T41685" required="N"/><field name="T41935" required="N"/></group></group><field name="T41698" required="N"/><field name="T41699" required="N"/></group><field name="T41672" required="N"/><field name="T41673" required="N"/><field name="T40249" required="N"/><field name="T40250" required="N"/><group name="NoT40942" required="N"><field name="T40251" required="N"/></group><field name="T40252" required="N"/><field name="T40253" required="N"/><field name="T40254" required="N"/><field name="T40255" required="N"/><field name="T40256" required="N"/><field name="T40257" required="N"/><field name="T40258" required="N"/><group name="NoT40943" required="N"><field name="T40259" required="N"/></group><field name="T40260" required="N"/><field name="T40261" required="N"/><field name="T40262" required="N"/><field name="T40263" required="N"/><field name="T40264" required="N"/><field name="T41641" required="N"/><field name="T41642" required="N"/><field name="T40265" required="N"/><group name="NoT40940" required="N"><field name="T40266" required="N"/></group><group name="NoT41638" required="N"><field name="T41639" required="N"/><field name="T41640" required="N"/></group><field name="T40267" required="N"/><field name="T40268" required="N"/><group name="NoT40941" required="N"><field name="T40269" required="N"/></group><field name="T40270" required="N"/><field name="T40271" required="N"/><field name="T40272" required="N"/><field name="T40273" required="N"/><field name="T40274" required="N"/><field name="T40275" required="N"/><field name="T40276" required="N"/><field name="T41643" required="N"/><field name="T41644" required="N"/><field name="T41645" required="N"/><field name="T40279" required="N"/><field name="T40280" required="N"/><field name="T40281" required="N"/><field name="T42399" required="N"/><field name="T40282" required="N"/><field name="T40283" required="N"/><field name="T43108" required="N"/><field name="T40284" required="N"/><field name="T40285" required="N"/><field name="T40286" required="N"/><field name="T40287" required="N"/><field name="T40288" required="N"/><field name="T42400" required="N"/><field name="T42401" required="N"/><field name="T42402" required="N"/><field name="T42403" required="N"/><field name="T40289" required="N"/><field name="T40290" required="N"/><field name="T40291" required="N"/><field name="T41549" required="N"/><field name="T41550" required="N"/><field name="T41551" required="N"/><field name="T41552" required="N"/><field name="T41553" required="N"/><field name="T41554" required="N"/><field name="T41555" required="N"/><field name="T40292" required="N"/><group name="NoT40930" required="N"><field name="T40293" required="N"/></group><group name="NoT41589" required="N"><field name="T41590" required="N"/><field name="T41591" required="N"/></group><field name="T40294" required="N"/><field name="T40295" required="N"/><field name="T40296" required="N"/><field name="T40297" required="N"/><field name="T40298" required="N"/><field name="T40299" required="N"/><field name="T40300" required="N"/><field name="T40301" required="N"/><field name="T40302" required="N"/><field name="T41592" required="N"/><field name="T42453" required="N"/><field name="T42454" required="N"/><field name="T42455" required="N"/><field name="T42456" required="N"/><field name="T42457" required="N"/><field name="T42458" required="N"/><field name="T40303" required="N"/><field name="T40304" required="N"/><group name="NoT40931" required="N"><field name="T40305" required="N"/></group><field name="T40306" required="N"/><field name="T40307" required="N"/><field name="T40308" required="N"/><field name="T40309" required="N"/><field name="T40310" required="N"/><group name="NoT40932" required="N"><field name="T40311" required="N"/></group><field name="T40312" required="N"/><field name="T40313" required="N"/><field name="T40314" required="N"/><field name="T40315" required="N"/><field name="T40316" required="N"/><field name="T40317" required="N"/><group name="NoT40933" required="N"><field name="T40318" required="N"/></group><field name="T40319" required="N"/><field name="T40320" required="N"/><field name="T40321" required="N"/><field name="T40322" required="N"/><field name="T40323" required="N"/><field name="T40324" required="N"/><field name="T40325" required="N"/><group name="NoT42459" required="N"><field name="T42460" required="N"/><field name="T42461" required="N"/></group><field name="T40326" required="N"/><field name="T40327" required="N"/><field name="T40328" required="N"/><field name="T41556" required="N"/><field name="T41557" required="N"/><field name="T40329" required="N"/><field name="T40330" required="N"/><field name="T41558" required="N"/><field name="T41559" required="N"/><field name="T41560" required="N"/><field name="T40331" required="N"/><field name="T40332" required="N"/><field name="T43088" required="N"/><field name="T43089" required="N"/><field name="T40333" required="N"/><field name="T40334" required="N"/><field name="T43116" required="N"/><field name="T43117" required="N"/><field name="T43118" required="N"/><field name="T43119" required="N"/><field name="T41563" required="N"/><field name="T41564" required="N"/><field name="T41565" required="N"/><field name="T41566" required="N"/><field name="T41567" required="N"/><field name="T41568" required="N"/><field name="T41569" required="N"/><field name="T41570" required="N"/><field name="T41571" required="N"/><field name="T40335" required="N"/><field name="T40336" required="N"/><field name="T41572" required="N"/><field name="T41573" required="N"/><field name="T41574" required="N"/><field name="T41575" required="N"/><field name="T40337" required="N"/><field name="T40338" required="N"/><field name="T40339" required="N"/><field name="T40340" required="N"/><field name="T40341" required="N"/><field name="T40342" required="N"/><field name="T40343" required="N"/><field name="T40344" required="N"/><field name="T40345" required="N"/><field name="T41576" required="N"/><field name="T41577" required="N"/><field name="T40346" required="N"/><field name="T40347" required="N"/><field name="T40348" required="N"/><field name="T40349" required="N"/><field name="T41578" required="N"/><field name="T41579" required="N"/><field name="T42462" required="N"/><field name="T42463" required="N"/><field name="T42464" required="N"/><field name="T41580" required="N"/><field name="T41581" required="N"/><field name="T42465" required="N"/><field name="T41582" required="N"/><field name="T41583" required="N"/><field name="T41584" required="N"/><field name="T41585" required="N"/><field name="T41586" required="N"/><group name="NoT41561" required="N"><field name="T41562" required="N"/></group><group name="NoT41596" required="N"><field name="T41597" required="N"/><field name="T41598" required="N"/></group><group name="NoT41593" required="N"><field name="T41594" required="N"/><field name="T41595" required="N"/></group><field name="T40350" required="N"/><field name="T40351" required="N"/><field name="T40352" required="N"/><field name="T40353" required="N"/><field name="T40354" required="N"/><field name="T40355" required="N"/><field name="T40356" required="N"/><field name="T40357" required="N"/><field name="T40358" required="N"/><field name="T42466" required="N"/><field name="T42482" required="N"/><field name="T42483" required="N"/><field name="T42484" required="N"/><group name="NoT42485" required="N"><field name="T43110" required="N"/><field name="T42486" required="N"/><field name="T42487" required="N"/></group><field name="T42451" required="N"/><field name="T42452" required="N"/><field name="T42337" required="N"/><field name="T42338" required="N"/><field name="T42339" required="N"/><field name="T42340" required="N"/><group name="NoT42366" required="N"><field name="T42367" required="N"/><field name="T42368" required="N"/><field name="T42369" required="N"/><field name="T42370" required="N"/><field name="T42371" required="N"/><field name="T42372" required="N"/><group name="NoT42386" required="N"><field name="T42387" required="N"/></group><field name="T42373" required="N"/><field name="T42374" required="N"/><field name="T42375" required="N"/><field name="T42376" required="N"/><field name="T42377" required="N"/><field name="T42378" required="N"/><field name="T42379" required="N"/><field name="T42380" required="N"/><field name="T42381" required="N"/><field name="T42382" required="N"/><field name="T42383" required="N"/><field name="T42384" required="N"/><field name="T42385" required="N"/></group><field name="T42341" required="N"/><field name="T42342" required="N"/><field name="T42343" required="N"/><field name="T42344" required="N"/><field name="T42357" required="N"/><field name="T42358" required="N"/><field name="T42359" required="N"/><field name="T42360" required="N"/><field name="T42361" required="N"/><field name="T42362" required="N"/><group name="NoT42364" required="N"><field name="T42365" required="N"/></group><field name="T42363" required="N"/><field name="T42312" required="N"/><field name="T42313" required="N"/><field name="T42314" required="N"/><field name="T42315" required="N"/><field name="T42316" required="N"/><field name="T42317" required="N"/><field name="T42318" required="N"/><field name="T42319" required="N"/><field name="T42320" required="N"/><field name="T42321" required="N"/><field name="T42322" required="N"/><field name="T42323" required="N"/><field name="T42324" required="N"/><field name="T42325" required="N"/><field name="T42326" required="N"/><field name="T42327" required="N"/><field name="T42328" required="N"/><field name="T42329" required="N"/><field name="T42345" required="N"/><field name="T42330" required="N"/><field name="T42331" required="N"/><field name="T42332" required="N"/><field name="T42333" required="N"/><field name="T42334" required="N"/><field name="T42335" required="N"/><group name="NoT42310" required="N"><field name="T42311" required="N"/></group><field name="T42336" required="N"/><field name="T42346" required="N"/><field name="T42347" required="N"/><field name="T42348" required="N"/><field name="T42349" required="N"/><field name="T42350" required="N"/><field name="T42351" required="N"/><field name="T42352" required="N"/><field name="T42353" required="N"/><field name="T42354" required="N"/><field name="T42355" required="N"/><field name="T42356" required="N"/><field name="T42467" required="N"/><group name="NoT42534" required="N"><field name="T42535" required="N"/><field name="T42536" required="N"/><field name="T42537" required="N"/><field name="T42538" required="N"/><field name="T42539" required="N"/><field name="T42540" required="N"/><group name="NoT42564" required="N"><field name="T42565" required="N"/><field name="T42566" required="N"/><field name="T42567" required="N"/><field name="T42568" required="N"/></group><group name="NoT42530" required="N"><field name="T42531" required="N"/><field name="T42532" required="N"/><field name="T42533" required="N"/></group><field name="T42541" required="N"/><field name="T42542" required="N"/><field name="T42543" required="N"/><field name="T42544" required="N"/><field name="T42545" required="N"/><field name="T42546" required="N"/><field name="T42547" required="N"/><field name="T42548" required="N"/><field name="T42549" required="N"/><field name="T42550" required="N"/><field name="T42551" required="N"/><field name="T42552" required="N"/><group name="NoT42560" required="N"><field name="T42561" required="N"/><field name="T42562" required="N"/><field name="T42563" required="N"/></group><field name="T42553" required="N"/><field name="T42554" required="N"/><group name="NoT42508" required="N"><field name="T42509" required="N"/><group name="NoT42571" required="N"><field name="T42572" required="N"/><field name="T42573" required="N"/></group><field name="T42510" required="N"/><field name="T42511" required="N"/><field name="T42512" required="N"/><field name="T42513" required="N"/><field name="T42514" required="N"/><field name="T42515" required="N"/><field name="T42516" required="N"/><field name="T42517" required="N"/><field name="T42518" required="N"/><field name="T42519" required="N"/><field name="T42520" required="N"/><field name="T42521" required="N"/><field name="T42522" required="N"/><field name="T42523" required="N"/><field name="T42524" required="N"/><field name="T42525" required="N"/><field name="T42526" required="N"/><field name="T42527" required="N"/><field name="T42528" required="N"/><field name="T42529" required="N"/><group name="NoT42569" required="N"><field name="T42570" required="N"/></group></group><field name="T42555" required="N"/><field name="T42556" required="N"/><field name="T42557" required="N"/><field name="T42558" required="N"/><field name="T42559" required="N"/></group><field name="T42468" required="N"/><field name="T42469" required="N"/><field name="T42470" required="N"/><field name="T42471" required="N"/><field name="T42472" required="N"/><field name="T42473" required="N"/><field name="T42474" required="N"/><field name="T42475" required="N"/><field name="T42476" required="N"/><field name="T42477" required="N"/><field name="T42478" required="N"/><field name="T42479" required="N"/><field name="T42480" required="N"/><field name="T42481" required="N"/><field name="T42404" required="N"/><field name="T42427" required="N"/><field name="T42428" required="N"/><field name="T42429" required="N"/><field name="T42430" required="N"/><field name="T42431" required="N"/><field name="T42432" required="N"/><field name="T42433" required="N"/><field name="T42434" required="N"/><field name="T42435" required="N"/><field name="T42436" required="N"/><field name="T42437" required="N"/><field name="T42438" required="N"/><field name="T42439" required="N"/><field name="T42440" required="N"/><field name="T42441" required="N"/><field name="T42442" required="N"/><field name="T42443" required="N"/><field name="T42444" required="N"/><field name="T42408" required="N"/><group name="NoT42419" required="N"><field name="T42420" required="N"/></group><group name="NoT42405" required="N"><field name="T42406" required="N"/><field name="T42407" required="N"/></group><field name="T42409" required="N"/><field name="T42410" required="N"/><field name="T42411" required="N"/><field name="T42412" required="N"/><field name="T42413" required="N"/><field name="T42445" required="N"/><field name="T42446" required="N"/><field name="T42447" required="N"/><field name="T42448" required="N"/><field name="T42449" required="N"/><field name="T42450" required="N"/><field name="T42421" required="N"/><field name="T42422" required="N"/><field name="T42423" required="N"/><field name="T42424" required="N"/><field name="T42425" required="N"/><field name="T42426" required="N"/><field name="T42414" required="N"/><field name="T42415" required="N"/><field name="T42416" required="N"/><field name="T42417" required="N"/><field name="T42418" required="N"/><field name="T40359" required="N"/><field name="T40360" required="N"/><group name="NoT40929" required="N"><field name="T40361" required="N"/></group><field name="T40362" required="N"/><field name="T40363" required="N"/><field name="T40364" required="N"/><field name="T40365" required="N"/><field name="T40087" required="N"/><field name="T40228" required="N"/><group name="NoT40367" required="N"><field name="T40368" required="N"/><field name="T40369" required="N"/></group><group name="NoT40902" required="N"><field name="T40903" required="N"/><field name="T40366" required="N"/><field name="T40370" required="N"/><field name="T40905" required="N"/><field name="T40906" required="N"/></group><group name="NoT40374" required="N"><field name="T40375" required="N"/><field name="T41533" required="N"/><field name="T41534" required="N"/><field name="T40376" required="N"/><field name="T40377" required="N"/><field name="T40378" required="N"/><field name="T40379" required="N"/><field name="T40380" required="N"/><field name="T40381" required="N"/><field name="T40382" required="N"/><field name="T40383" required="N"/><field name="T40384" required="N"/><field name="T40385" required="N"/><field name="T41535" required="N"/><field name="T41536" required="N"/><field name="T41537" required="N"/><field name="T41538" required="N"/><field name="T40386" required="N"/><field name="T40387" required="N"/><field name="T40388" required="N"/><field name="T40389" required="N"/><field name="T41539" required="N"/><field name="T41540" required="N"/><field name="T41541" required="N"/><field name="T41542" required="N"/><field name="T40390" required="N"/><field name="T40391" required="N"/><field name="T40392" required="N"/><field name="T40393" required="N"/><field name="T40394" required="N"/><field name="T40395" required="N"/><group name="NoT40414" required="N"><field name="T40415" required="N"/><field name="T40416" required="N"/><field name="T40417" required="N"/></group><field name="T40396" required="N"/><field name="T40397" required="N"/><field name="T40398" required="N"/><field name="T40399" required="N"/><group name="NoT40927" required="N"><field name="T40400" required="N"/></group><field name="T40401" required="N"/><field name="T40402" required="N"/><field name="T40403" required="N"/><field name="T41543" required="N"/><field name="T41544" required="N"/><field name="T40404" required="N"/><group name="NoT41530" required="N"><field name="T41531" required="N"/><field name="T41532" required="N"/></group><field name="T41545" required="N"/><field name="T41546" required="N"/><field name="T41547" required="N"/><field name="T41548" required="N"/><field name="T40405" required="N"/><field name="T40406" required="N"/><field name="T40407" required="N"/><field name="T40408" required="N"/><group name="NoT40928" required="N"><field name="T40409" required="N"/></group><field name="T40410" required="N"/><field name="T40411" required="N"/><field name="T40412" required="N"/><field name="T40413" required="N"/></group><group name="NoT40418" required="N"><field name="T40419" required="N"/><field name="T40420" required="N"/><field name="T42497" required="N"/><field name="T42498" required="N"/><group name="NoT42504" required="N"><field name="T42505" required="N"/></group><field name="T42499" required="N"/><field name="T42500" required="N"/><field name="T42501" required="N"/><field name="T42502" required="N"/><field name="T42503" required="N"/><field name="T42488" required="N"/><field name="T42489" required="N"/><group name="NoT42495" required="N"><field name="T42496" required="N"/></group><field name="T42490" required="N"/><field name="T42491" required="N"/><field name="T42492" required="N"/><field name="T42493" required="N"/><field name="T42494" required="N"/><field name="T40421" required="N"/><field name="T40422" required="N"/><field name="T40423" required="N"/><field name="T40424" required="N"/><field name="T40425" required="N"/><field name="T40426" required="N"/><field name="T40427" required="N"/><field name="T40428" required="N"/><field name="T40429" required="N"/><field name="T40430" required="N"/><field name="T40431" required="N"/><field name="T40432" required="N"/><field name="T40433" required="N"/><field name="T40434" required="N"/><field name="T40435" required="N"/><field name="T40436" required="N"/><field name="T40437" required="N"/><field name="T40438" required="N"/><field name="T40439" required="N"/><field name="T40440" required="N"/><field name="T40441" required="N"/><field name="T40442" required="N"/><field name="T40443" required="N"/><field name="T40444" required="N"/><field name="T40445" required="N"/><field name="T40446" required="N"/><field name="T40447" required="N"/></group><field name="T41429" required="N"/><group name="NoT41460" required="N"><field name="T41461" required="N"/></group><field name="T41430" required="N"/><field name="T41431" required="N"/><field name="T41432" required="N"/><field name="T41433" required="N"/><field name="T42194" required="N"/><field name="T42195" required="N"/><field name="T41434" required="N"/><field name="T41435" required="N"/><field name="T41436" required="N"/><field name="T41437" required="N"/><field name="T41438" required="N"/><field name="T41219" required="N"/><group name="NoT41456" required="N"><field name="T41457" required="N"/><field name="T41458" required="N"/><field name="T41459" required="N"/></group><field name="T41439" required="N"/><field name="T41440" required="N"/><field name="T41441" required="N"/><field name="T41442" required="N"/><field name="T41443" required="N"/><field name="T41444" required="N"/><field name="T41445" required="N"/><field name="T41446" required="N"/><field name="T41447" required="N"/><field name="T41448" required="N"/><field name="T41449" required="N"/><field name="T41450" required="N"/><field name="T41451" required="N"/><field name="T43095" required="N"/><group name="NoT41408" required="N"><field name="T41409" required="N"/><field name="T41410" required="N"/><field name="T41411" required="N"/><field name="T41412" required="N"/><field name="T41413" required="N"/><field name="T41414" required="N"/><field name="T41415" required="N"/><field name="T41416" required="N"/><field name="T41417" required="N"/><field name="T41418" required="N"/><field name="T41419" required="N"/><field name="T41420" required="N"/><field name="T41421" required="N"/><group name="NoT41422" required="N"><field name="T41423" required="N"/><field name="T41424" required="N"/><group name="NoT41425" required="N"><field name="T41426" required="N"/><field name="T41427" required="N"/><field name="T41428" required="N"/></group></group></group><field name="T40248" required="N"/><field name="T40978" required="N"/><field name="T40979" required="N"/></group><group name="NoT40448" required="N"><field name="T40449" required="N"/><field name="T40450" required="N"/><field name="T40451" required="N"/><group name="NoT40939" required="N"><field name="T40452" required="N"/></group><field name="T40453" required="N"/><field name="T40454" required="N"/><field name="T40455" required="N"/><field name="T42506" required="N"/><field name="T42507" required="N"/><field name="T40456" required="N"/><field name="T40457" required="N"/><field name="T40458" required="N"/><field name="T40524" required="N"/><field name="T40525" required="N"/><field name="T40526" required="N"/><group name="NoT40935" required="N"><field name="T40527" required="N"/></group><field name="T40528" required="N"/><field name="T40529" required="N"/><field name="T40530" required="N"/><field name="T40531" required="N"/><field name="T40532" required="N"/><field name="T40476" required="N"/><group name="NoT40936" required="N"><field name="T40477" required="N"/></group><group name="NoT40495" required="N"><field name="T40496" required="N"/><field name="T40497" required="N"/></group><field name="T40478" required="N"/><field name="T40479" required="N"/><field name="T40480" required="N"/><field name="T40481" required="N"/><field name="T40482" required="N"/><field name="T40483" required="N"/><field name="T40484" required="N"/><field name="T40485" required="N"/><field name="T40486" required="N"/><field name="T40487" required="N"/><field name="T40488" required="N"/><field name="T40489" required="N"/><field name="T40490" required="N"/><field name="T40491" required="N"/><field name="T40492" required="N"/><field name="T40493" required="N"/><field name="T40494" required="N"/><field name="T40498" required="N"/><field name="T40499" required="N"/><group name="NoT40937" required="N"><field name="T40500" required="N"/></group><field name="T40501" required="N"/><field name="T40502" required="N"/><field name="T40503" required="N"/><field name="T40504" required="N"/><field name="T40505" required="N"/><field name="T40506" required="N"/><field name="T40507" required="N"/><field name="T40508" required="N"/><field name="T40509" required="N"/><group name="NoT40938" required="N"><field name="T40510" required="N"/></group><field name="T40511" required="N"/><field name="T40512" required="N"/><field name="T40513" required="N"/><field name="T40514" required="N"/><field name="T40515" required="N"/><field name="T40459" required="N"/><field name="T40460" required="N"/><field name="T40461" required="N"/><field name="T40462" required="N"/><field name="T40463" required="N"/><field name="T40464" required="N"/><field name="T40465" required="N"/><field name="T40516" required="N"/><group name="NoT40934" required="N"><field name="T40517" required="N"/></group><field name="T40518" required="N"/><field name="T40519" required="N"/><field name="T40520" required="N"/><field name="T40521" required="N"/><field name="T40522" required="N"/><field name="T40523" required="N"/><group name="NoT40473" required="N"><field name="T40474" required="N"/><field name="T40475" required="N"/></group><field name="T40466" required="N"/><field name="T40467" required="N"/><field name="T40468" required="N"/><field name="T40469" required="N"/><field name="T40470" required="N"/><field name="T41407" required="N"/><field name="T40472" required="N"/><field name="T40980" required="N"/><field name="T40981" required="N"/><group name="NoT40533" required="N"><field name="T40534" required="N"/><field name="T40535" required="N"/><field name="T40536" required="N"/><field name="LegProvisionPartyRoleQualifier" required="N"/><group name="NoT40537" required="N"><field name="T40538" required="N"/><field name="T40539" required="N"/></group></group></group><group name="NoT41335" required="N"><field name="T41336" required="N"/><field name="T41337" required="N"/><group name="NoT41316" required="N"><field name="T41317" required="N"/><field name="T41318" required="N"/><field name="T41319" required="N"/><field name="T41320" required="N"/><field name="T41321" required="N"/><field name="T41322" required="N"/><field name="T41323" required="N"/><field name="T41324" required="N"/><field name="T41325" required="N"/><field name="T41326" required="N"/><field name="T41327" required="N"/><field name="T41328" required="N"/><field name="T41329" required="N"/><field name="T41330" required="N"/><field name="T41331" required="N"/><field name="T41332" required="N"/><field name="T41333" required="N"/><field name="T41334" required="N"/></group></group><group name="NoT41616" required="N"><field name="T41618" required="N"/><field name="T41619" required="N"/><field name="T41620" required="N"/><field name="T41621" required="N"/><field name="T41622" required="N"/><field name="T41623" required="N"/><field name="T41624" required="N"/><group name="NoT41614" required="N"><field name="T41615" required="N"/></group><group name="NoT41625" required="N"><field name="T41626" required="N"/><field name="T41627" required="N"/><field name="T41628" required="N"/><field name="T41629" required="N"/><field name="T41630" required="N"/><field name="T41631" required="N"/><field name="T41632" required="N"/><group name="NoT41633" required="N"><field name="T41634" required="N"/></group></group><group name="NoT41635" required="N"><field name="T41636" required="N"/><field name="T41637" required="N"/></group><field name="T41617" required="N"/></group><group name="NoT41344" required="N"><field name="T41345" required="N"/><field name="T41346" required="N"/><field name="T41347" required="N"/><field name="T41348" required="N"/><field name="T41349" required="N"/><field name="T41350" required="N"/><field name="T41351" required="N"/><field name="T41352" required="N"/><field name="T41353" required="N"/><field name="T41354" required="N"/><field name="T41355" required="N"/><group name="NoT41342" required="N"><field name="T41343" required="N"/></group><field name="T42308" required="N"/><field name="T42309" required="N"/><field name="T41356" required="N"/><field name="T41357" required="N"/><field name="T42299" required="N"/><field name="T42300" required="N"/><group name="NoT42306" required="N"><field name="T42307" required="N"/></group><field name="T42301" required="N"/><field name="T42302" required="N"/><field name="T42303" required="N"/><field name="T42304" required="N"/><field name="T42305" required="N"/><field name="T41358" required="N"/><field name="T41359" required="N"/><field name="T41360" required="N"/><field name="T41361" required="N"/><field name="T41362" required="N"/></group><group name="NoT41599" required="N"><group name="NoT41604" required="N"><field name="T41605" required="N"/><field name="T41606" required="N"/></group><field name="T41601" required="N"/><field name="T41602" required="N"/><field name="T41603" required="N"/><field name="T41600" required="N"/></group><group name="NoT42388" required="N"><field name="T42389" required="N"/><field name="T42390" required="N"/></group><field name="LegExtraordinaryEventAdjustmentMethod" required="N"/><field name="LegExchangeLookAlike" required="N"/></component>
<component name="LegBenchmarkCurveData"><field name="LegBenchmarkCurveCurrency" required="N"/><field name="LegBenchmarkCurveCurrencyCodeSource" required="N"/><field name="LegBenchmarkCurveName" required="N"/><field name="LegBenchmarkCurvePoint" required="N"/><field name="LegBenchmarkPrice" required="N"/><field name="LegBenchmarkPriceType" required="N"/></component>
<component name="LegFinancingDetails"><field name="LegAgreementDesc" required="N"/><field name="LegAgreementID" required="N"/><field name="LegAgreementVersion" required="N"/><field name="LegAgreementDate" required="N"/><field name="LegAgreementCurrency" required="N"/><field name="LegAgreementCurrencyCodeSource" required="N"/><field name="LegMasterConfirmationDesc" required="N"/><field name="LegMasterConfirmationDate" required="N"/><field name="LegMasterConfirmationAnnexDesc" required="N"/><field name="LegMasterConfirmationAnnexDate" required="N"/><field name="LegBrokerConfirmationDesc" required="N"/><group name="NoT42198" required="N"><field name="T42199" required="N"/></group><group name="NoT42200" required="N"><field name="T42201" required="N"/><field name="T42202" required="N"/></group><group name="NoT42203" required="N"><field name="T42204" required="N"/><field name="T42205" required="N"/><field name="T42206" required="N"/></group><field name="LegCreditSupportAgreementDesc" required="N"/><field name="LegCreditSupportAgreementDate" required="N"/><field name="LegCreditSupportAgreementID" required="N"/><field name="LegGoverningLaw" required="N"/><field name="LegDocumentationText" required="N"/><field name="EncodedLegDocumentationTextLen" required="N"/><field name="EncodedLegDocumentationText" required="N"/><field name="LegTerminationType" required="N"/><field name="LegStartDate" required="N"/><field name="LegEndDate" required="N"/><field name="LegDeliveryType" required="N"/><field name="LegMarginRatio" required="N"/></component>
<component name="LegQuotGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegOrderQty" required="N"/><field name="LegQty" required="N"/><field name="LegMidPx" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><component name="LegStipulations" required="N"/><component name="NestedParties" required="N"/><field name="LegPriceType" required="N"/><field name="LegBidPx" required="N"/><field name="LegOfferPx" required="N"/><component name="LegBenchmarkCurveData" required="N"/><field name="LegRefID" required="N"/><field name="LegBidForwardPoints" required="N"/><field name="LegOfferForwardPoints" required="N"/></group></component>
<component name="LegStipulations"><group name="NoLegStipulations" required="N"><field name="LegStipulationType" required="N"/><field name="LegStipulationValue" required="N"/></group></component>
<component name="LimitAmts"><group name="NoLimitAmts" required="N"><field name="LimitAmtType" required="N"/><field name="LastLimitAmt" required="N"/><field name="LimitAmtRemaining" required="N"/><field name="LimitUtilizationAmt" required="N"/><field name="LimitAmt" required="N"/><field name="LimitAmtCurrency" required="N"/><field name="LimitAmtCurrencyCodeSource" required="N"/><field name="LimitRole" required="N"/></group></component>
<component name="MatchingInstructions"><group name="NoMatchInst" required="N"><field name="MatchInst" required="N"/><field name="MatchInstMarketID" required="N"/><field name="MatchAttribTagID" required="N"/><field name="MatchAttribValue" required="N"/></group></component>
<component name="MiscFeesGrp"><group name="NoMiscFees" required="N"><field name="MiscFeeAmt" required="N"/><field name="MiscFeeCurr" required="N"/><field name="MiscFeeType" required="N"/><field name="MiscFeeQualifier" required="N"/><component name="MiscFeesSubGrp" required="N"/><field name="MiscFeeBasis" required="N"/><field name="MiscFeeRate" required="N"/><field name="MiscFeeAmountDue" required="N"/><field name="MiscFeeDesc" required="N"/></group></component>
<component name="NestedParties"><group name="NoNestedPartyIDs" required="N"><field name="NestedPartyID" required="N"/><field name="NestedPartyIDSource" required="N"/><field name="NestedPartyRole" required="N"/><field name="NestedPartyRoleQualifier" required="N"/><component name="NstdPtysSubGrp" required="N"/></group></component>
<component name="NestedParties2"><group name="NoNested2PartyIDs" required="N"><field name="Nested2PartyID" required="N"/><field name="Nested2PartyIDSource" required="N"/><field name="Nested2PartyRole" required="N"/><field name="Nested2PartyRoleQualifier" required="N"/><component name="NstdPtys2SubGrp" required="N"/></group></component>
<component name="OrderAttributeGrp"><group name="NoOrderAttributes" required="N"><field name="OrderAttributeType" required="N"/><field name="OrderAttributeValue" required="N"/></group></component>
<component name="OrderQtyData"><field name="OrderQty" required="N"/><field name="CashOrderQty" required="N"/><field name="OrderPercent" required="N"/><field name="RoundingDirection" required="N"/><field name="RoundingModulus" required="N"/></component>
<component name="Parties"><group name="NoPartyIDs" required="N"><field name="PartyID" required="N"/><field name="PartyIDSource" required="N"/><field name="PartyRole" required="N"/><field name="PartyRoleQualifier" required="N"/><component name="PtysSubGrp" required="N"/></group></component>
<component name="PaymentGrp"><group name="NoT40212" required="N"><field name="T40213" required="N"/><field name="T40993" required="N"/><field name="T40214" required="N"/><field name="T40215" required="N"/><field name="T43087" required="N"/><field name="T40216" required="N"/><field name="T40217" required="N"/><field name="T42598" required="N"/><field name="T42599" required="N"/><field name="T43097" required="N"/><field name="T43098" required="N"/><field name="T43100" required="N"/><field name="T43099" required="N"/><field name="T43101" required="N"/><field name="T43105" required="N"/><field name="T43104" required="N"/><field name="T43103" required="N"/><field name="T43102" required="N"/><field name="T40218" required="N"/><field name="T40919" required="N"/><field name="T41155" required="N"/><field name="T40219" required="N"/><field name="T40220" required="N"/><group name="NoT40944" required="N"><field name="T40221" required="N"/></group><field name="T41156" required="N"/><field name="T41157" required="N"/><field name="T41158" required="N"/><field name="T41159" required="N"/><field name="T40222" required="N"/><field name="T41160" required="N"/><field name="T40224" required="N"/><field name="T40225" required="N"/><field name="T40226" required="N"/><field name="T40227" required="N"/><field name="PaymentMethod" required="N"/><group name="NoT40230" required="N"><field name="T40231" required="N"/><field name="T40232" required="N"/><group name="NoT40233" required="N"><field name="T40234" required="N"/><field name="T40235" required="N"/><field name="T40236" required="N"/><field name="T40237" required="N"/><group name="NoT40238" required="N"><field name="T40239" required="N"/><field name="T40240" required="N"/></group></group></group><field name="T41304" required="N"/><field name="T40229" required="N"/><field name="T40984" required="N"/><field name="T40985" required="N"/></group></component>
<component name="PegInstructions"><field name="PegOffsetValue" required="N"/><field name="PegPriceType" required="N"/><field name="PegMoveType" required="N"/><field name="PegOffsetType" required="N"/><field name="PegLimitType" required="N"/><field name="PegRoundDirection" required="N"/><field name="PegScope" required="N"/><field name="PegSecurityIDSource" required="N"/><field name="PegSecurityID" required="N"/><field name="PegSymbol" required="N"/><field name="PegSecurityDesc" required="N"/></component>
<component name="PositionAmountData"><group name="NoPosAmt" required="N"><field name="PosAmtType" required="N"/><field name="PosAmt" required="N"/><field name="PosAmtStreamDesc" required="N"/><field name="PositionCurrency" required="N"/><field name="PositionCurrencyCodeSource" required="N"/><field name="PositionFXRate" required="N"/><field name="PositionFXRateCalc" required="N"/><field name="PosAmtReason" required="N"/><field name="PosAmtMarketSegmentID" required="N"/><field name="PosAmtMarketID" required="N"/><field name="PosAmtPrice" required="N"/><field name="PosAmtPriceType" required="N"/></group></component>
<component name="PreAllocGrp"><group name="NoAllocs" required="N"><field name="AllocAccount" required="N"/><field name="AllocAcctIDSource" required="N"/><field name="AllocSettlCurrency" required="N"/><field name="AllocSettlCurrencyCodeSource" required="N"/><field name="IndividualAllocID" required="N"/><field name="AllocLegRefID" required="N"/><component name="NestedParties" required="N"/><field name="AllocHandlInst" required="N"/><field name="AllocQty" required="N"/><field name="CustodialLotID" required="N"/><field name="VersusPurchaseDate" required="N"/><field name="VersusPurchasePrice" required="N"/><field name="CurrentCostBasis" required="N"/></group></component>
<component name="PriceLimits"><field name="PriceLimitType" required="N"/><field name="LowLimitPrice" required="N"/><field name="HighLimitPrice" required="N"/><field name="TradingReferencePrice" required="N"/></component>
<component name="PriceQualifierGrp"><group name="NoPriceQualifiers" required="N"><field name="PriceQualifier" required="N"/></group></component>
<component name="QuotQualGrp"><group name="NoQuoteQualifiers" required="N"><field name="QuoteQualifier" required="N"/></group></component>
<component name="QuotReqLegsGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegOrderQty" required="N"/><field name="LegQty" required="N"/><field name="LegMidPx" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><component name="LegStipulations" required="N"/><component name="NestedParties" required="N"/><component name="LegBenchmarkCurveData" required="N"/><field name="LegRefID" required="N"/></group></component>
<component name="QuoteAttributeGrp"><group name="NoQuoteAttributes" required="N"><field name="QuoteAttributeType" required="N"/><field name="QuoteAttributeValue" required="N"/></group></component>
<component name="RateSource"><group name="NoRateSources" required="N"><field name="RateSource" required="N"/><field name="RateSourceType" required="N"/><field name="ReferencePage" required="N"/><field name="RateSourceReferemcePageHeading" required="N"/><field name="FXBenchmarkRateFix" required="N"/></group></component>
<component name="RegulatoryTradeIDGrp"><group name="NoRegulatoryTradeIDs" required="N"><field name="RegulatoryTradeID" required="N"/><field name="RegulatoryTradeIDSource" required="N"/><field name="RegulatoryTradeIDEvent" required="N"/><field name="RegulatoryTradeIDType" required="N"/><field name="RegulatoryLegRefID" required="N"/><field name="RegulatoryTradeIDScope" required="N"/></group></component>
<component name="RelatedInstrumentGrp"><group name="NoRelatedInstruments" required="N"><field name="RelatedInstrumentType" required="N"/><field name="RelatedSymbol" required="N"/><field name="RelatedSecurityID" required="N"/><field name="RelatedSecurityIDSource" required="N"/><field name="RelatedSecurityType" required="N"/><field name="RelatedMaturityMonthYear" required="N"/><field name="RelatedToSecurityID" required="N"/><field name="RelatedToSecurityIDSource" required="N"/><field name="RelatedToStreamXIDRef" required="N"/><field name="RelatedToDividendPeriodXIDRef" required="N"/></group></component>
<component name="RelatedOrderGrp"><group name="NoOrders" required="N"><field name="RelatedOrderID" required="N"/><field name="RelatedOrderIDSource" required="N"/><field name="RelatedOrderTime" required="N"/><field name="RelatedOrderQty" required="N"/><field name="OrderRelationship" required="N"/><field name="OrderOriginationFirmID" required="N"/></group></component>
<component name="RelatedPositionGrp"><group name="NoRelatedPositions" required="N"><field name="RelatedPositionID" required="N"/><field name="RelatedPositionIDSource" required="N"/><field name="RelatedPositionDate" required="N"/></group></component>
<component name="RelatedTradeGrp"><group name="NoRelatedTrades" required="N"><field name="RelatedTradeID" required="N"/><field name="RelatedTradeIDSource" required="N"/><field name="RelatedRegulatoryTradeIDSource" required="N"/><field name="RelatedTradeDate" required="N"/><field name="RelatedTradeMarketID" required="N"/><field name="RelatedTradeQuantity" required="N"/></group></component>
<component name="RelativeValueGrp"><group name="NoRelativeValues" required="N"><field name="RelativeValueType" required="N"/><field name="RelativeValue" required="N"/><field name="RelativeValueSide" required="N"/></group></component>
<component name="RootParties"><group name="NoRootPartyIDs" required="N"><field name="RootPartyID" required="N"/><field name="RootPartyIDSource" required="N"/><field name="RootPartyRole" required="N"/><field name="RootPartyRoleQualifier" required="N"/><component name="RootSubParties" required="N"/></group></component>
<component name="RoutingGrp"><group name="NoRoutingIDs" required="N"><field name="RoutingType" required="N"/><field name="RoutingID" required="N"/></group></component>
<component name="SecSizesGrp"><group name="NoOfSecSizes" required="N"><field name="MDSecSizeType" required="N"/><field name="MDSecSize" required="N"/></group></component>
<component name="SecurityClassificationGrp"><group name="NoSecurityClassifications" required="N"><field name="SecurityClassificationReason" required="N"/><field name="SecurityClassificationValue" required="N"/></group></component>
<component name="SecurityTradingRules"><component name="BaseTradingRules" required="N"/><component name="TradingSessionRulesGrp" required="N"/><component name="NestedInstrumentAttribute" required="N"/></component>
<component name="SettlDetails"><group name="NoSettlDetails" required="N"><field name="SettlObligSource" required="N"/><field name="StandInstDbType" required="N"/><field name="StandInstDbName" required="N"/><field name="StandInstDbID" required="N"/><component name="SettlParties" required="N"/></group></component>
<component name="SideTrdRegTS"><group name="NoSideTrdRegTS" required="N"><field name="SideTrdRegTimestamp" required="N"/><field name="SideTrdRegTimestampType" required="N"/><field name="SideTrdRegTimestampSrc" required="N"/></group></component>
<component name="SpreadOrBenchmarkCurveData"><field name="Spread" required="N"/><field name="BenchmarkCurveCurrency" required="N"/><field name="BenchmarkCurveCurrencyCodeSource" required="N"/><field name="BenchmarkCurveName" required="N"/><field name="BenchmarkCurvePoint" required="N"/><field name="BenchmarkPrice" required="N"/><field name="BenchmarkPriceType" required="N"/><field name="BenchmarkSecurityID" required="N"/><field name="BenchmarkSecurityIDSource" required="N"/></component>
<component name="Stipulations"><group name="NoStipulations" required="N"><field name="StipulationType" required="N"/><field name="StipulationValue" required="N"/></group></component>
<component name="StrategyParametersGrp"><group name="NoStrategyParameters" required="N"><field name="StrategyParameterName" required="N"/><field name="StrategyParameterType" required="N"/><field name="StrategyParameterValue" required="N"/></group></component>
<component name="StrikeRules"><group name="NoStrikeRules" required="N"><field name="StrikeRuleID" required="N"/><field name="StartStrikePxRange" required="N"/><field name="EndStrikePxRange" required="N"/><field name="StrikeIncrement" required="N"/><field name="StrikeExerciseStyle" required="N"/><component name="MaturityRules" required="N"/></group></component>
<component name="TargetParties"><group name="NoTargetPartyIDs" required="N"><field name="TargetPartyID" required="N"/><field name="TargetPartyIDSource" required="N"/><field name="TargetPartyRole" required="N"/><field name="TargetPartyRoleQualifier" required="N"/><component name="TargetPtysSubGrp" required="N"/></group></component>
<component name="ThrottleResponse"><field name="ThrottleInst" required="N"/><field name="ThrottleStatus" required="N"/><field name="ThrottleCountIndicator" required="N"/></component>
<component name="TradePriceConditionGrp"><group name="NoTradePriceConditions" required="N"><field name="TradePriceCondition" required="N"/></group></component>
<component name="TradeQtyGrp"><group name="NoTradeQtys" required="N"><field name="TradeQtyType" required="N"/><field name="TradeQty" required="N"/></group></component>
<component name="TradeReportOrderDetail"><field name="OrderID" required="N"/><field name="SecondaryOrderID" required="N"/><field name="ClOrdID" required="N"/><field name="SecondaryClOrdID" required="N"/><field name="ListID" required="N"/><field name="RefOrderID" required="N"/><field name="RefOrderIDSource" required="N"/><field name="RefOrdIDReason" required="N"/><component name="RelatedOrderGrp" required="N"/><field name="PreTradeAnonymity" required="N"/><field name="OrdType" required="N"/><field name="Price" required="N"/><field name="StopPx" required="N"/><field name="ExecInst" required="N"/><field name="OrdStatus" required="N"/><component name="OrderQtyData" required="N"/><field name="LeavesQty" required="N"/><field name="CumQty" required="N"/><field name="TimeInForce" required="N"/><field name="ExpireTime" required="N"/><component name="MatchingInstructions" required="N"/><field name="SelfMatchPreventionID" required="N"/><field name="SelfMatchPreventionInstruction" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><component name="DisplayInstruction" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="BookingType" required="N"/><field name="OrigCustOrderCapacity" required="N"/><field name="OrderOrigination" required="N"/><component name="OrderAttributeGrp" required="N"/><field name="ExDestinationType" required="N"/><field name="OrderInputDevice" required="N"/><field name="LotType" required="N"/><field name="TransBkdTime" required="N"/><field name="OrigOrdModTime" required="N"/><field name="OrderPercentOfTotalVolume" required="N"/></component>
<component name="TrdAllocGrp"><group name="NoAllocs" required="N"><field name="AllocAccount" required="N"/><field name="AllocAcctIDSource" required="N"/><field name="AllocSettlCurrency" required="N"/><field name="AllocSettlCurrencyCodeSource" required="N"/><field name="IndividualAllocID" required="N"/><field name="ParentAllocID" required="N"/><field name="AllocLegRefID" required="N"/><component name="AllocRegulatoryTradeIDGrp" required="N"/><field name="FirmMnemonic" required="N"/><component name="NestedParties2" required="N"/><field name="AllocHandlInst" required="N"/><field name="AllocQty" required="N"/><field name="AllocCalculatedCcyQty" required="N"/><field name="CustodialLotID" required="N"/><field name="VersusPurchaseDate" required="N"/><field name="VersusPurchasePrice" required="N"/><field name="CurrentCostBasis" required="N"/><field name="AllocCustomerCapacity" required="N"/><field name="AllocMethod" required="N"/><field name="SecondaryIndividualAllocID" required="N"/><field name="AllocClearingFeeIndicator" required="N"/><component name="TradeAllocAmtGrp" required="N"/><field name="TradeAllocStatus" required="N"/><field name="AllocationRollupInstruction" required="N"/><field name="AllocText" required="N"/><field name="EncodedAllocTextLen" required="N"/><field name="EncodedAllocText" required="N"/><field name="FirmAllocText" required="N"/><field name="EncodedFirmAllocTextLen" required="N"/><field name="EncodedFirmAllocText" required="N"/><field name="AllocRefRiskLimitCheckID" required="N"/><field name="AllocRefRiskLimitCheckIDType" required="N"/><component name="AllocCommissionDataGrp" required="N"/></group></component>
<component name="TrdInstrmtLegGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><component name="LegFinancingDetails" required="N"/><component name="LegPositionAmountData" required="N"/><field name="LegOrderQty" required="N"/><field name="LegQty" required="N"/><field name="LegMidPx" required="N"/><field name="LegSwapType" required="N"/><field name="LegReportID" required="N"/><field name="LegNumber" required="N"/><component name="LegStipulations" required="N"/><field name="LegAccount" required="N"/><field name="LegClearingAccountType" required="N"/><field name="LegPositionEffect" required="N"/><field name="LegCoveredOrUncovered" required="N"/><component name="NestedParties" required="N"/><field name="LegRefID" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><field name="LegLastPx" required="N"/><field name="LegPriceType" required="N"/><field name="LegSettlCurrency" required="N"/><field name="LegSettlCurrencyCodeSource" required="N"/><field name="LegLastForwardPoints" required="N"/><field name="LegCalculatedCcyLastQty" required="N"/><field name="LegGrossTradeAmt" required="N"/><field name="LegShortSaleExemptionReason" required="N"/><field name="LegVolatility" required="N"/><field name="LegDividendYield" required="N"/><field name="LegCurrencyRatio" required="N"/><field name="LegExecInst" required="N"/><field name="LegLastQty" required="N"/><field name="LegQtyType" required="N"/><field name="LegLastMultipliedQty" required="N"/><field name="LegTotalTradeQty" required="N"/><field name="LegTotalTradeMultipliedQty" required="N"/><field name="LegTotalGrossTradeAmt" required="N"/><component name="TradeCapLegUnderlyingsGrp" required="N"/><field name="LegDifferentialPrice" required="N"/></group></component>
<component name="TrdRegPublicationGrp"><group name="NoTrdRegPublications" required="N"><field name="TrdRegPublicationType" required="N"/><field name="TrdRegPublicationReason" required="N"/></group></component>
<component name="TrdRegTimestamps"><group name="NoTrdRegTimestamps" required="N"><field name="TrdRegTimestamp" required="N"/><field name="TrdRegTimestampType" required="N"/><field name="TrdRegTimestampOrigin" required="N"/><field name="TrdRegTimestampManualIndicator" required="N"/><field name="DeskType" required="N"/><field name="DeskTypeSource" required="N"/><field name="DeskOrderHandlingInst" required="N"/><field name="InformationBarrierID" required="N"/><field name="NBBOEntryType" required="N"/><field name="NBBOPrice" required="N"/><field name="NBBOQty" required="N"/><field name="NBBOSource" required="N"/></group></component>
<component name="TrdRepIndicatorsGrp"><group name="NoTrdRepIndicators" required="N"><field name="TrdRepPartyRole" required="N"/><field name="TrdRepIndicator" required="N"/></group></component>
<component name="TrdgSesGrp"><group name="NoTradingSessions" required="N"><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/></group></component>
<component name="TriggeringInstruction"><field name="TriggerType" required="N"/><field name="TriggerAction" required="N"/><field name="TriggerScope" required="N"/><field name="TriggerPrice" required="N"/><field name="TriggerSymbol" required="N"/><field name="TriggerSecurityID" required="N"/><field name="TriggerSecurityIDSource" required="N"/><field name="TriggerSecurityDesc" required="N"/><field name="TriggerPriceType" required="N"/><field name="TriggerPriceTypeScope" required="N"/><field name="TriggerPriceDirection" required="N"/><field name="TriggerNewPrice" required="N"/><field name="TriggerOrderType" required="N"/><field name="TriggerNewQty" required="N"/><field name="TriggerTradingSessionID" required="N"/><field name="TriggerTradingSessionSubID" required="N"/></component>
<component name="UndInstrmtGrp"><group name="NoUnderlyings" required="N"><component name="UnderlyingInstrument" required="N"/></group></component>
<component name="UnderlyingInstrument"><field name="UnderlyingSymbol" required="N"/><field name="UnderlyingSymbolSfx" required="N"/><field name="UnderlyingSecurityID" required="N"/><field name="UnderlyingSecurityIDSource" required="N"/><component name="UndSecAltIDGrp" required="N"/><field name="UnderlyingID" required="N"/><field name="UnderlyingProduct" required="N"/><component name="UnderlyingSecurityXML" required="N"/><field name="UnderlyingCFICode" required="N"/><field name="UnderlyingUPICode" required="N"/><field name="UnderlyingSecurityType" required="N"/><field name="UnderlyingSecuritySubType" required="N"/><field name="UnderlyingMaturityMonthYear" required="N"/><field name="UnderlyingMaturityDate" required="N"/><field name="UnderlyingMaturityTime" required="N"/><field name="UnderlyingContractPriceRefMonth" required="N"/><field name="UnderlyingCouponPaymentDate" required="N"/><field name="UnderlyingRestructuringType" required="N"/><field name="UnderlyingSeniority" required="N"/><field name="UnderlyingNotional" required="N"/><field name="UnderlyingNotionalCurrency" required="N"/><field name="UnderlyingNotionalCurrencyCodeSource" required="N"/><field name="UnderlyingNotionalDeterminationMethod" required="N"/><field name="UnderlyingNotionalAdjustments" required="N"/><field name="UnderlyingNotionalXIDRef" required="N"/><field name="UnderlyingNotionalPercentageOutstanding" required="N"/><field name="UnderlyingOriginalNotionalPercentageOutstanding" required="N"/><field name="UnderlyingAttachmentPoint" required="N"/><field name="UnderlyingDetachmentPoint" required="N"/><field name="UnderlyingIssueDate" required="N"/><field name="UnderlyingRepoCollateralSecurityType" required="N"/><field name="UnderlyingRepurchaseTerm" required="N"/><field name="UnderlyingRepurchaseRate" required="N"/><field name="UnderlyingFactor" required="N"/><field name="UnderlyingCreditRating" required="N"/><field name="UnderlyingInstrRegistry" required="N"/><field name="UnderlyingCountryOfIssue" required="N"/><field name="UnderlyingStateOrProvinceOfIssue" required="N"/><field name="UnderlyingLocaleOfIssue" required="N"/><field name="UnderlyingRedemptionDate" required="N"/><field name="UnderlyingStrikePrice" required="N"/><field name="UnderlyingStrikeCurrency" required="N"/><field name="UnderlyingStrikeCurrencyCodeSource" required="N"/><field name="UnderlyingOptAttribute" required="N"/><field name="UnderlyingContractMultiplier" required="N"/><field name="UnderlyingContractMultiplierUnit" required="N"/><field name="UnderlyingTradingUnitPeriodMultiplier" required="N"/><field name="UnderlyingFlowScheduleType" required="N"/><field name="UnderlyingUnitOfMeasure" required="N"/><field name="UnderlyingUnitOfMeasureQty" required="N"/><field name="UnderlyingUnitOfMeasureCurrency" required="N"/><field name="UnderlyingUnitOfMeasureCurrencyCodeSource" required="N"/><field name="UnderlyingPriceUnitOfMeasure" required="N"/><field name="UnderlyingPriceUnitOfMeasureQty" required="N"/><field name="UnderlyingPriceUnitOfMeasureCurrency" required="N"/><field name="UnderlyingPriceUnitOfMeasureCurrencyCodeSource" required="N"/><field name="UnderlyingTimeUnit" required="N"/><field name="UnderlyingExerciseStyle" required="N"/><field name="UnderlyingPriceQuoteCurrency" required="N"/><field name="UnderlyingPriceQuoteCurrencyCodeSource" required="N"/><field name="UnderlyingCouponRate" required="N"/><field name="UnderlyingSecurityExchange" required="N"/><field name="UnderlyingIssuer" required="N"/><field name="EncodedUnderlyingIssuerLen" required="N"/><field name="EncodedUnderlyingIssuer" required="N"/><field name="UnderlyingFinancialInstrumentShortName" required="N"/><field name="UnderlyingFinancialInstrumentFullName" required="N"/><field name="EncodedUnderlyingFinancialInstrumentFullNameLen" required="N"/><field name="EncodedUnderlyingFinancialInstrumentFullName" required="N"/><field name="UnderlyingIndexCurveUnit" required="N"/><field name="UnderlyingIndexCurvePeriod" required="N"/><field name="UnderlyingSecurityDesc" required="N"/><field name="EncodedUnderlyingSecurityDescLen" required="N"/><field name="EncodedUnderlyingSecurityDesc" required="N"/><field name="UnderlyingCPProgram" required="N"/><field name="UnderlyingCPRegType" required="N"/><field name="UnderlyingAllocationPercent" required="N"/><field name="UnderlyingCurrency" required="N"/><field name="UnderlyingCurrencyCodeSource" required="N"/><field name="UnderlyingQty" required="N"/><field name="UnderlyingSettlementType" required="N"/><field name="UnderlyingCashAmount" required="N"/><field name="UnderlyingCashType" required="N"/><field name="UnderlyingPx" required="N"/><field name="UnderlyingDirtyPrice" required="N"/><field name="UnderlyingEndPrice" required="N"/><field name="UnderlyingStartValue" required="N"/><field name="UnderlyingCurrentValue" required="N"/><field name="UnderlyingEndValue" required="N"/><field name="UnderlyingAccruedInterestAmt" required="N"/><field name="UnderlyingNumDaysInterest" required="N"/><component name="UnderlyingStipulations" required="N"/><field name="UnderlyingAdjustedQuantity" required="N"/><field name="UnderlyingFXRate" required="N"/><field name="UnderlyingFXRateCalc" required="N"/><field name="UnderlyingCapValue" required="N"/><component name="UndlyInstrumentParties" required="N"/><field name="UnderlyingSettlMethod" required="N"/><field name="UnderlyingPutOrCall" required="N"/><field name="UnderlyingInTheMoneyCondition" required="N"/><field name="UnderlyingContraryInstructionEligibilityIndicator" required="N"/><field name="UnderlyingConstituentWeight" required="N"/><field name="UnderlyingCouponType" required="N"/><field name="UnderlyingTotalIssuedAmount" required="N"/><field name="UnderlyingCouponFrequencyPeriod" required="N"/><field name="UnderlyingCouponFrequencyUnit" required="N"/><field name="UnderlyingCouponDayCount" required="N"/><field name="UnderlyingCouponOtherDayCount" required="N"/><field name="UnderlyingObligationID" required="N"/><field name="UnderlyingObligationIDSource" required="N"/><field name="UnderlyingEquityID" required="N"/><field name="UnderlyingEquityIDSource" required="N"/><field name="UnderlyingFutureID" required="N"/><field name="UnderlyingFutureIDSource" required="N"/><component name="UnderlyingEvntGrp" required="N"/><field name="UnderlyingLienSeniority" required="N"/><field name="UnderlyingLoanFacility" required="N"/><field name="UnderlyingReferenceEntityType" required="N"/><field name="UnderlyingIndexSeries" required="N"/><field name="UnderlyingIndexAnnexVersion" required="N"/><field name="UnderlyingIndexAnnexDate" required="N"/><field name="UnderlyingIndexAnnexSource" required="N"/><field name="UnderlyingSettlRateIndex" required="N"/><field name="UnderlyingSettlRateIndexLocation" required="N"/><field name="UnderlyingOptionExpirationDesc" required="N"/><field name="EncodedUnderlyingOptionExpirationDescLen" required="N"/><field name="EncodedUnderlyingOptionExpirationDesc" required="N"/><field name="UnderlyingProductComplex" required="N"/><field name="UnderlyingSecurityGroup" required="N"/><field name="UnderlyingSettleOnOpenFlag" required="N"/><field name="UnderlyingAssignmentMethod" required="N"/><field name="UnderlyingSecurityStatus" required="N"/><field name="UnderlyingObligationType" required="N"/><field name="UnderlyingAssetGroup" required="N"/><field name="UnderlyingAssetClass" required="N"/><field name="UnderlyingAssetSubClass" required="N"/><field name="UnderlyingAssetType" required="N"/><field name="UnderlyingAssetSubType" required="N"/><component name="UnderlyingSecondaryAssetGrp" required="N"/><component name="UnderlyingAssetAttributeGrp" required="N"/><field name="UnderlyingSwapClass" required="N"/><field name="UnderlyingSwapSubClass" required="N"/><field name="UnderlyingNthToDefault" required="N"/><field name="UnderlyingMthToDefault" required="N"/><field name="UnderlyingSettledEntityMatrixSource" required="N"/><field name="UnderlyingSettledEntityMatrixPublicationDate" required="N"/><field name="UnderlyingStrikeMultiplier" required="N"/><field name="UnderlyingStrikeValue" required="N"/><field name="UnderlyingStrikeUnitOfMeasure" required="N"/><field name="UnderlyingStrikeIndexCurvePoint" required="N"/><field name="UnderlyingStrikeIndex" required="N"/><field name="UnderlyingStrikeIndexQuote" required="N"/><field name="UnderlyingStrikeIndexSpread" required="N"/><field name="UnderlyingStrikePriceDeterminationMethod" required="N"/><field name="UnderlyingStrikePriceBoundaryMethod" required="N"/><field name="UnderlyingStrikePriceBoundaryPrecision" required="N"/><field name="UnderlyingMinPriceIncrement" required="N"/><field name="UnderlyingMinPriceIncrementAmount" required="N"/><field name="UnderlyingOptPayoutType" required="N"/><field name="UnderlyingOptPayoutAmount" required="N"/><field name="UnderlyingReturnTrigger" required="N"/><field name="UnderlyingPriceQuoteMethod" required="N"/><field name="UnderlyingValuationMethod" required="N"/><field name="UnderlyingValuationSource" required="N"/><field name="UnderlyingValuationReferenceModel" required="N"/><field name="UnderlyingListMethod" required="N"/><field name="UnderlyingCapPrice" required="N"/><field name="UnderlyingFloorPrice" required="N"/><field name="UnderlyingFlexibleIndicator" required="N"/><field name="UnderlyingFlexProductEligibilityIndicator" required="N"/><field name="UnderlyingPositionLimit" required="N"/><field name="UnderlyingNTPositionLimit" required="N"/><field name="UnderlyingPool" required="N"/><field name="UnderlyingContractSettlMonth" required="N"/><field name="UnderlyingDatedDate" required="N"/><field name="UnderlyingInterestAccrualDate" required="N"/><field name="UnderlyingShortSaleRestriction" required="N"/><field name="UnderlyingRefTickTableID" required="N"/><field name="T41314" required="N"/><field name="T41315" required="N"/><component name="UnderlyingComplexEvents" required="N"/><field name="UnderlyingStrategyType" required="N"/><field name="UnderlyingCommonPricingIndicator" required="N"/><field name="UnderlyingSettlDisruptionProvision" required="N"/><field name="UnderlyingDeliveryRouteOrCharter" required="N"/><field name="UnderlyingInstrumentRoundingDirection" required="N"/><field name="UnderlyingInstrumentRoundingPrecision" required="N"/><field name="T40964" required="N"/><group name="NoT40962" required="N"><field name="T40963" required="N"/></group><field name="T40965" required="N"/><field name="T41949" required="N"/><field name="T41950" required="N"/><group name="NoT41947" required="N"><field name="T41948" required="N"/></group><field name="T41951" required="N"/><field name="T41952" required="N"/><field name="T41953" required="N"/><field name="T41859" required="N"/><group name="NoT41864" required="N"><field name="T41865" required="N"/><field name="T41338" required="N"/></group><field name="T41860" required="N"/><group name="NoT41866" required="N"><field name="T41867" required="N"/><field name="T41339" required="N"/></group><group name="NoT41868" required="N"><field name="T41869" required="N"/><field name="T41870" required="N"/><field name="T41871" required="N"/><field name="T41872" required="N"/><field name="T41873" required="N"/><field name="T41874" required="N"/><field name="T41875" required="N"/><field name="T41876" required="N"/><field name="T41877" required="N"/></group><field name="T41861" required="N"/><field name="T41862" required="N"/><field name="T41863" required="N"/><field name="T41810" required="N"/><field name="T41811" required="N"/><field name="T41812" required="N"/><field name="T41813" required="N"/><field name="T41814" required="N"/><field name="T41815" required="N"/><field name="T41816" required="N"/><field name="T41817" required="N"/><field name="T41818" required="N"/><field name="T41819" required="N"/><field name="T42887" required="N"/><field name="T43076" required="N"/><field name="T43077" required="N"/><group name="NoT43074" required="N"><field name="T43075" required="N"/></group><field name="T43078" required="N"/><field name="T43079" required="N"/><field name="T43080" required="N"/><field name="T43081" required="N"/><field name="T43082" required="N"/><field name="T41822" required="N"/><group name="NoT41820" required="N"><field name="T41821" required="N"/></group><group name="NoT41841" required="N"><field name="T41842" required="N"/><field name="T41843" required="N"/></group><field name="T41823" required="N"/><field name="T41824" required="N"/><field name="T41825" required="N"/><field name="T41826" required="N"/><field name="T41827" required="N"/><field name="T41828" required="N"/><field name="T41829" required="N"/><field name="T41830" required="N"/><field name="T41831" required="N"/><field name="T41832" required="N"/><field name="T41833" required="N"/><field name="T41834" required="N"/><field name="T41835" required="N"/><field name="T41836" required="N"/><field name="T41837" required="N"/><field name="T41838" required="N"/><field name="T41839" required="N"/><field name="T41840" required="N"/><field name="T41846" required="N"/><group name="NoT41844" required="N"><field name="T41845" required="N"/></group><group name="NoT41856" required="N"><field name="T41857" required="N"/><field name="T41858" required="N"/></group><field name="T41847" required="N"/><field name="T41848" required="N"/><field name="T41849" required="N"/><field name="T41850" required="N"/><field name="T41851" required="N"/><field name="T41852" required="N"/><field name="T41853" required="N"/><field name="T41854" required="N"/><field name="T41855" required="N"/><field name="T42888" required="N"/><field name="T42889" required="N"/><field name="T42890" required="N"/><field name="T42891" required="N"/><field name="T42892" required="N"/><field name="T42893" required="N"/><field name="T42894" required="N"/><group name="NoT40540" required="N"><field name="T40541" required="N"/><field name="T42016" required="N"/><field name="T40542" required="N"/><field name="T43083" required="N"/><field name="T43084" required="N"/><field name="T40543" required="N"/><field name="T40544" required="N"/><field name="T42018" required="N"/><field name="T40545" required="N"/><field name="T40546" required="N"/><field name="T43085" required="N"/><field name="T43086" required="N"/><field name="T42019" required="N"/><field name="T42020" required="N"/><field name="T42021" required="N"/><field name="T42022" required="N"/><field name="T42023" required="N"/><field name="T42024" required="N"/><field name="T41964" required="N"/><field name="T41965" required="N"/><field name="T41966" required="N"/><field name="T41967" required="N"/><group name="NoT41990" required="N"><field name="T41991" required="N"/><field name="T41992" required="N"/></group><field name="T41968" required="N"/><field name="T41969" required="N"/><field name="T41970" required="N"/><field name="T42589" required="N"/><group name="NoT41800" required="N"><field name="T41801" required="N"/><field name="T41802" required="N"/><field name="T41803" required="N"/></group><field name="T41971" required="N"/><field name="T41972" required="N"/><field name="T41973" required="N"/><field name="T41974" required="N"/><field name="T41975" required="N"/><field name="T41976" required="N"/><field name="T41977" required="N"/><group name="NoT41993" required="N"><field name="T41994" required="N"/><field name="T41995" required="N"/></group><field name="T41978" required="N"/><field name="T41979" required="N"/><field name="T41980" required="N"/><field name="T41981" required="N"/><field name="T41982" required="N"/><group name="NoT41962" required="N"><field name="T41963" required="N"/></group><field name="T41983" required="N"/><field name="T41984" required="N"/><field name="T41985" required="N"/><field name="T41986" required="N"/><field name="T41987" required="N"/><group name="NoT42002" required="N"><field name="T42003" required="N"/><field name="T42004" required="N"/><field name="T42005" required="N"/><field name="T42006" required="N"/><field name="T42007" required="N"/><field name="T42008" required="N"/><field name="T42009" required="N"/><field name="T42010" required="N"/><field name="T42011" required="N"/><field name="T42012" required="N"/><field name="T42013" required="N"/><group name="NoT41996" required="N"><field name="T41997" required="N"/><field name="T41998" required="N"/><group name="NoT41999" required="N"><field name="T42000" required="N"/><field name="T42001" required="N"/><field name="T41936" required="N"/></group></group><field name="T42014" required="N"/><field name="T42015" required="N"/></group><field name="T41988" required="N"/><field name="T41989" required="N"/><field name="T40057" required="N"/><field name="T40058" required="N"/><group name="NoT40975" required="N"><field name="T40059" required="N"/></group><field name="T40060" required="N"/><field name="T40061" required="N"/><field name="T40062" required="N"/><field name="T40063" required="N"/><field name="T40064" required="N"/><field name="T40548" required="N"/><field name="T40549" required="N"/><group name="NoT40976" required="N"><field name="T40550" required="N"/></group><field name="T40551" required="N"/><field name="T40552" required="N"/><field name="T40553" required="N"/><field name="T40554" required="N"/><field name="T40555" required="N"/><field name="T41957" required="N"/><field name="T41958" required="N"/><field name="T40556" required="N"/><group name="NoT40973" required="N"><field name="T40557" required="N"/></group><group name="NoT41954" required="N"><field name="T41955" required="N"/><field name="T41956" required="N"/></group><field name="T40558" required="N"/><field name="T40559" required="N"/><group name="NoT40974" required="N"><field name="T40560" required="N"/></group><field name="T40561" required="N"/><field name="T40562" required="N"/><field name="T40563" required="N"/><field name="T40564" required="N"/><field name="T40565" required="N"/><field name="T40566" required="N"/><field name="T40567" required="N"/><field name="T41959" required="N"/><field name="T41960" required="N"/><field name="T41961" required="N"/><field name="T40568" required="N"/><field name="T40569" required="N"/><field name="T40570" required="N"/><field name="T42895" required="N"/><field name="T40571" required="N"/><field name="T40572" required="N"/><field name="T43107" required="N"/><field name="T40573" required="N"/><field name="T40574" required="N"/><field name="T40575" required="N"/><field name="T40576" required="N"/><field name="T40577" required="N"/><field name="T42896" required="N"/><field name="T42897" required="N"/><field name="T42898" required="N"/><field name="T42899" required="N"/><field name="T40578" required="N"/><field name="T40579" required="N"/><field name="T40580" required="N"/><field name="T41897" required="N"/><field name="T41898" required="N"/><field name="T41899" required="N"/><field name="T41900" required="N"/><field name="T41901" required="N"/><field name="T41902" required="N"/><field name="T41903" required="N"/><field name="T40581" required="N"/><group name="NoT40969" required="N"><field name="T40582" required="N"/></group><group name="NoT41937" required="N"><field name="T41938" required="N"/><field name="T41939" required="N"/></group><field name="T40583" required="N"/><field name="T40584" required="N"/><field name="T40585" required="N"/><field name="T40586" required="N"/><field name="T40587" required="N"/><field name="T40588" required="N"/><field name="T40589" required="N"/><field name="T40590" required="N"/><field name="T40591" required="N"/><field name="T41940" required="N"/><field name="T42949" required="N"/><field name="T42950" required="N"/><field name="T42951" required="N"/><field name="T42952" required="N"/><field name="T42953" required="N"/><field name="T42954" required="N"/><field name="T40592" required="N"/><field name="T40593" required="N"/><group name="NoT40970" required="N"><field name="T40594" required="N"/></group><field name="T40595" required="N"/><field name="T40596" required="N"/><field name="T40597" required="N"/><field name="T40598" required="N"/><field name="T40599" required="N"/><group name="NoT40971" required="N"><field name="T40600" required="N"/></group><field name="T40601" required="N"/><field name="T40602" required="N"/><field name="T40603" required="N"/><field name="T40604" required="N"/><field name="T40605" required="N"/><field name="T40606" required="N"/><group name="NoT40972" required="N"><field name="T40607" required="N"/></group><field name="T40608" required="N"/><field name="T40609" required="N"/><field name="T40610" required="N"/><field name="T40611" required="N"/><field name="T40612" required="N"/><field name="T40613" required="N"/><field name="T40614" required="N"/><group name="NoT42955" required="N"><field name="T42956" required="N"/><field name="T42957" required="N"/></group><field name="T40615" required="N"/><field name="T40616" required="N"/><field name="T40617" required="N"/><field name="T41904" required="N"/><field name="T41905" required="N"/><field name="T40618" required="N"/><field name="T40619" required="N"/><field name="T41906" required="N"/><field name="T41907" required="N"/><field name="T41908" required="N"/><field name="T40620" required="N"/><field name="T40621" required="N"/><field name="T43092" required="N"/><field name="T43093" required="N"/><field name="T40622" required="N"/><field name="T40623" required="N"/><field name="T43120" required="N"/><field name="T43121" required="N"/><field name="T43122" required="N"/><field name="T43123" required="N"/><field name="T41911" required="N"/><field name="T41912" required="N"/><field name="T41913" required="N"/><field name="T41914" required="N"/><field name="T41915" required="N"/><field name="T41916" required="N"/><field name="T41917" required="N"/><field name="T41918" required="N"/><field name="T41919" required="N"/><field name="T40624" required="N"/><field name="T40625" required="N"/><field name="T41920" required="N"/><field name="T41921" required="N"/><field name="T41922" required="N"/><field name="T41923" required="N"/><field name="T40626" required="N"/><field name="T40627" required="N"/><field name="T40628" required="N"/><field name="T40629" required="N"/><field name="T40630" required="N"/><field name="T40631" required="N"/><field name="T40632" required="N"/><field name="T40633" required="N"/><field name="T40634" required="N"/><field name="T41924" required="N"/><field name="T41925" required="N"/><field name="T40635" required="N"/><field name="T40636" required="N"/><field name="T40637" required="N"/><field name="T40638" required="N"/><field name="T41926" required="N"/><field name="T41927" required="N"/><field name="T42958" required="N"/><field name="T42959" required="N"/><field name="T42960" required="N"/><field name="T41928" required="N"/><field name="T41929" required="N"/><field name="T42961" required="N"/><field name="T41930" required="N"/><field name="T41931" required="N"/><field name="T41932" required="N"/><field name="T41933" required="N"/><field name="T41934" required="N"/><group name="NoT41909" required="N"><field name="T41910" required="N"/></group><group name="NoT41944" required="N"><field name="T41945" required="N"/><field name="T41946" required="N"/></group><group name="NoT41941" required="N"><field name="T41942" required="N"/><field name="T41943" required="N"/></group><field name="T40639" required="N"/><field name="T40640" required="N"/><field name="T40641" required="N"/><field name="T40642" required="N"/><field name="T40643" required="N"/><field name="T40644" required="N"/><field name="T40645" required="N"/><field name="T40646" required="N"/><field name="T40647" required="N"/><field name="T42962" required="N"/><field name="T42978" required="N"/><field name="T42979" required="N"/><field name="T42980" required="N"/><group name="NoT42981" required="N"><field name="T43111" required="N"/><field name="T42982" required="N"/><field name="T42983" required="N"/></group><field name="T42947" required="N"/><field name="T42948" required="N"/><field name="T42826" required="N"/><field name="T42827" required="N"/><field name="T42828" required="N"/><field name="T42829" required="N"/><group name="NoT42862" required="N"><field name="T42863" required="N"/><field name="T42864" required="N"/><field name="T42865" required="N"/><field name="T42866" required="N"/><field name="T42867" required="N"/><field name="T42868" required="N"/><group name="NoT42882" required="N"><field name="T42883" required="N"/></group><field name="T42869" required="N"/><field name="T42870" required="N"/><field name="T42871" required="N"/><field name="T42872" required="N"/><field name="T42873" required="N"/><field name="T42874" required="N"/><field name="T42875" required="N"/><field name="T42876" required="N"/><field name="T42877" required="N"/><field name="T42878" required="N"/><field name="T42879" required="N"/><field name="T42880" required="N"/><field name="T42881" required="N"/></group><field name="T42830" required="N"/><field name="T42831" required="N"/><field name="T42832" required="N"/><field name="T42833" required="N"/><field name="T42846" required="N"/><field name="T42847" required="N"/><field name="T42848" required="N"/><field name="T42849" required="N"/><field name="T42850" required="N"/><field name="T42851" required="N"/><group name="NoT42853" required="N"><field name="T42854" required="N"/></group><field name="T42852" required="N"/><field name="T42801" required="N"/><field name="T42802" required="N"/><field name="T42803" required="N"/><field name="T42804" required="N"/><field name="T42805" required="N"/><field name="T42806" required="N"/><field name="T42807" required="N"/><field name="T42808" required="N"/><field name="T42809" required="N"/><field name="T42810" required="N"/><field name="T42811" required="N"/><field name="T42812" required="N"/><field name="T42813" required="N"/><field name="T42814" required="N"/><field name="T42815" required="N"/><field name="T42816" required="N"/><field name="T42817" required="N"/><field name="T42818" required="N"/><field name="T42834" required="N"/><field name="T42819" required="N"/><field name="T42820" required="N"/><field name="T42821" required="N"/><field name="T42822" required="N"/><field name="T42823" required="N"/><field name="T42824" required="N"/><group name="NoT42799" required="N"><field name="T42800" required="N"/></group><field name="T42825" required="N"/><field name="T42835" required="N"/><field name="T42836" required="N"/><field name="T42837" required="N"/><field name="T42838" required="N"/><field name="T42839" required="N"/><field name="T42840" required="N"/><field name="T42841" required="N"/><field name="T42842" required="N"/><field name="T42843" required="N"/><field name="T42844" required="N"/><field name="T42845" required="N"/><field name="T42963" required="N"/><group name="NoT43034" required="N"><field name="T43035" required="N"/><field name="T43036" required="N"/><field name="T43037" required="N"/><field name="T43038" required="N"/><field name="T43039" required="N"/><field name="T43040" required="N"/><group name="NoT43064" required="N"><field name="T43065" required="N"/><field name="T43066" required="N"/><field name="T43067" required="N"/><field name="T43068" required="N"/></group><group name="NoT43030" required="N"><field name="T43031" required="N"/><field name="T43032" required="N"/><field name="T43033" required="N"/></group><field name="T43041" required="N"/><field name="T43042" required="N"/><field name="T43043" required="N"/><field name="T43044" required="N"/><field name="T43045" required="N"/><field name="T43046" required="N"/><field name="T43047" required="N"/><field name="T43048" required="N"/><field name="T43049" required="N"/><field name="T43050" required="N"/><field name="T43051" required="N"/><field name="T43052" required="N"/><group name="NoT43060" required="N"><field name="T43061" required="N"/><field name="T43062" required="N"/><field name="T43063" required="N"/></group><field name="T43053" required="N"/><field name="T43054" required="N"/><group name="NoT43008" required="N"><field name="T43009" required="N"/><group name="NoT43071" required="N"><field name="T43072" required="N"/><field name="T43073" required="N"/></group><field name="T43010" required="N"/><field name="T43011" required="N"/><field name="T43012" required="N"/><field name="T43013" required="N"/><field name="T43014" required="N"/><field name="T43015" required="N"/><field name="T43016" required="N"/><field name="T43017" required="N"/><field name="T43018" required="N"/><field name="T43019" required="N"/><field name="T43020" required="N"/><field name="T43021" required="N"/><field name="T43022" required="N"/><field name="T43023" required="N"/><field name="T43024" required="N"/><field name="T43025" required="N"/><field name="T43026" required="N"/><field name="T43027" required="N"/><field name="T43028" required="N"/><field name="T43029" required="N"/><group name="NoT43069" required="N"><field name="T43070" required="N"/></group></group><field name="T43055" required="N"/><field name="T43056" required="N"/><field name="T43057" required="N"/><field name="T43058" required="N"/><field name="T43059" required="N"/></group><field name="T42964" required="N"/><field name="T42965" required="N"/><field name="T42966" required="N"/><field name="T42967" required="N"/><field name="T42968" required="N"/><field name="T42969" required="N"/><field name="T42970" required="N"/><field name="T42971" required="N"/><field name="T42972" required="N"/><field name="T42973" required="N"/><field name="T42974" required="N"/><field name="T42975" required="N"/><field name="T42976" required="N"/><field name="T42977" required="N"/><field name="T42900" required="N"/><field name="T42923" required="N"/><field name="T42924" required="N"/><field name="T42925" required="N"/><field name="T42926" required="N"/><field name="T42927" required="N"/><field name="T42928" required="N"/><field name="T42929" required="N"/><field name="T42930" required="N"/><field name="T42931" required="N"/><field name="T42932" required="N"/><field name="T42933" required="N"/><field name="T42934" required="N"/><field name="T42935" required="N"/><field name="T42936" required="N"/><field name="T42937" required="N"/><field name="T42938" required="N"/><field name="T42939" required="N"/><field name="T42940" required="N"/><field name="T42904" required="N"/><group name="NoT42915" required="N"><field name="T42916" required="N"/></group><group name="NoT42901" required="N"><field name="T42902" required="N"/><field name="T42903" required="N"/></group><field name="T42905" required="N"/><field name="T42906" required="N"/><field name="T42907" required="N"/><field name="T42908" required="N"/><field name="T42909" required="N"/><field name="T42941" required="N"/><field name="T42942" required="N"/><field name="T42943" required="N"/><field name="T42944" required="N"/><field name="T42945" required="N"/><field name="T42946" required="N"/><field name="T42917" required="N"/><field name="T42918" required="N"/><field name="T42919" required="N"/><field name="T42920" required="N"/><field name="T42921" required="N"/><field name="T42922" required="N"/><field name="T42910" required="N"/><field name="T42911" required="N"/><field name="T42912" required="N"/><field name="T42913" required="N"/><field name="T42914" required="N"/><field name="T40648" required="N"/><field name="T40649" required="N"/><group name="NoT40968" required="N"><field name="T40650" required="N"/></group><field name="T40651" required="N"/><field name="T40652" required="N"/><field name="T40653" required="N"/><field name="T40654" required="N"/><field name="T40661" required="N"/><field name="T40824" required="N"/><group name="NoT40656" required="N"><field name="T40657" required="N"/><field name="T40658" required="N"/></group><group name="NoT40659" required="N"><field name="T40660" required="N"/><field name="T40904" required="N"/><field name="T40915" required="N"/><field name="T40662" required="N"/><field name="T40663" required="N"/></group><group name="NoT40664" required="N"><field name="T40665" required="N"/><field name="T41881" required="N"/><field name="T41882" required="N"/><field name="T40666" required="N"/><field name="T40667" required="N"/><field name="T40668" required="N"/><field name="T40669" required="N"/><field name="T40670" required="N"/><field name="T40671" required="N"/><field name="T40672" required="N"/><field name="T40673" required="N"/><field name="T40674" required="N"/><field name="T40675" required="N"/><field name="T41883" required="N"/><field name="T41884" required="N"/><field name="T41885" required="N"/><field name="T41886" required="N"/><field name="T40676" required="N"/><field name="T40677" required="N"/><field name="T40678" required="N"/><field name="T40679" required="N"/><field name="T41887" required="N"/><field name="T41888" required="N"/><field name="T41889" required="N"/><field name="T41890" required="N"/><field name="T40680" required="N"/><field name="T40681" required="N"/><field name="T40682" required="N"/><field name="T40683" required="N"/><field name="T40684" required="N"/><field name="T40685" required="N"/><group name="NoT40704" required="N"><field name="T40705" required="N"/><field name="T40706" required="N"/><field name="T40707" required="N"/></group><field name="T40686" required="N"/><field name="T40687" required="N"/><field name="T40688" required="N"/><field name="T40689" required="N"/><group name="NoT40966" required="N"><field name="T40690" required="N"/></group><field name="T40691" required="N"/><field name="T40692" required="N"/><field name="T40693" required="N"/><field name="T41891" required="N"/><field name="T41892" required="N"/><field name="T40694" required="N"/><group name="NoT41878" required="N"><field name="T41879" required="N"/><field name="T41880" required="N"/></group><field name="T41893" required="N"/><field name="T41894" required="N"/><field name="T41895" required="N"/><field name="T41896" required="N"/><field name="T40695" required="N"/><field name="T40696" required="N"/><field name="T40697" required="N"/><field name="T40698" required="N"/><group name="NoT40967" required="N"><field name="T40699" required="N"/></group><field name="T40700" required="N"/><field name="T40701" required="N"/><field name="T40702" required="N"/><field name="T40703" required="N"/></group><group name="NoT40708" required="N"><field name="T40709" required="N"/><field name="T40710" required="N"/><field name="T42993" required="N"/><field name="T42994" required="N"/><group name="NoT43000" required="N"><field name="T43001" required="N"/></group><field name="T42995" required="N"/><field name="T42996" required="N"/><field name="T42997" required="N"/><field name="T42998" required="N"/><field name="T42999" required="N"/><field name="T42984" required="N"/><field name="T42985" required="N"/><group name="NoT42991" required="N"><field name="T42992" required="N"/></group><field name="T42986" required="N"/><field name="T42987" required="N"/><field name="T42988" required="N"/><field name="T42989" required="N"/><field name="T42990" required="N"/><field name="T40711" required="N"/><field name="T40712" required="N"/><field name="T40713" required="N"/><field name="T40714" required="N"/><field name="T40715" required="N"/><field name="T40716" required="N"/><field name="T40717" required="N"/><field name="T40718" required="N"/><field name="T40719" required="N"/><field name="T40720" required="N"/><field name="T40721" required="N"/><field name="T40722" required="N"/><field name="T40723" required="N"/><field name="T40724" required="N"/><field name="T40725" required="N"/><field name="T40726" required="N"/><field name="T40727" required="N"/><field name="T40728" required="N"/><field name="T40729" required="N"/><field name="T40730" required="N"/><field name="T40731" required="N"/><field name="T40732" required="N"/><field name="T40733" required="N"/><field name="T40734" required="N"/><field name="T40735" required="N"/><field name="T40736" required="N"/><field name="T40737" required="N"/></group><field name="T41777" required="N"/><group name="NoT41808" required="N"><field name="T41809" required="N"/></group><field name="T41778" required="N"/><field name="T41779" required="N"/><field name="T41780" required="N"/><field name="T41781" required="N"/><field name="T42196" required="N"/><field name="T42197" required="N"/><field name="T41782" required="N"/><field name="T41783" required="N"/><field name="T41784" required="N"/><field name="T41785" required="N"/><field name="T41786" required="N"/><field name="T41587" required="N"/><group name="NoT41804" required="N"><field name="T41805" required="N"/><field name="T41806" required="N"/><field name="T41807" required="N"/></group><field name="T41787" required="N"/><field name="T41788" required="N"/><field name="T41789" required="N"/><field name="T41790" required="N"/><field name="T41791" required="N"/><field name="T41792" required="N"/><field name="T41793" required="N"/><field name="T41794" required="N"/><field name="T41795" required="N"/><field name="T41796" required="N"/><field name="T41797" required="N"/><field name="T41798" required="N"/><field name="T41799" required="N"/><field name="T43096" required="N"/><group name="NoT41756" required="N"><field name="T41757" required="N"/><field name="T41758" required="N"/><field name="T41759" required="N"/><field name="T41760" required="N"/><field name="T41761" required="N"/><field name="T41762" required="N"/><field name="T41763" required="N"/><field name="T41764" required="N"/><field name="T41765" required="N"/><field name="T41766" required="N"/><field name="T41767" required="N"/><field name="T41768" required="N"/><field name="T41769" required="N"/><group name="NoT41770" required="N"><field name="T41771" required="N"/><field name="T41772" required="N"/><group name="NoT41773" required="N"><field name="T41774" required="N"/><field name="T41775" required="N"/><field name="T41776" required="N"/></group></group></group><field name="T40547" required="N"/><field name="T40988" required="N"/><field name="T40989" required="N"/></group><group name="NoT42149" required="N"><field name="T42150" required="N"/><field name="T42151" required="N"/><field name="T42152" required="N"/><group name="NoT42190" required="N"><field name="T42191" required="N"/></group><field name="T42153" required="N"/><field name="T42154" required="N"/><field name="T42155" required="N"/><field name="T43002" required="N"/><field name="T43003" required="N"/><field name="T42156" required="N"/><field name="T42157" required="N"/><field name="T42158" required="N"/><field name="T42104" required="N"/><field name="T42105" required="N"/><field name="T42106" required="N"/><group name="NoT42182" required="N"><field name="T42183" required="N"/></group><field name="T42107" required="N"/><field name="T42108" required="N"/><field name="T42109" required="N"/><field name="T42110" required="N"/><field name="T42111" required="N"/><field name="T42115" required="N"/><group name="NoT42184" required="N"><field name="T42185" required="N"/></group><group name="NoT42112" required="N"><field name="T42113" required="N"/><field name="T42114" required="N"/></group><field name="T42116" required="N"/><field name="T42117" required="N"/><field name="T42118" required="N"/><field name="T42119" required="N"/><field name="T42120" required="N"/><field name="T42121" required="N"/><field name="T42122" required="N"/><field name="T42123" required="N"/><field name="T42124" required="N"/><field name="T42125" required="N"/><field name="T42126" required="N"/><field name="T42127" required="N"/><field name="T42128" required="N"/><field name="T42129" required="N"/><field name="T42130" required="N"/><field name="T42131" required="N"/><field name="T42132" required="N"/><field name="T42133" required="N"/><field name="T42134" required="N"/><group name="NoT42186" required="N"><field name="T42187" required="N"/></group><field name="T42135" required="N"/><field name="T42136" required="N"/><field name="T42137" required="N"/><field name="T42138" required="N"/><field name="T42139" required="N"/><field name="T42140" required="N"/><field name="T42141" required="N"/><field name="T42142" required="N"/><field name="T42143" required="N"/><group name="NoT42188" required="N"><field name="T42189" required="N"/></group><field name="T42144" required="N"/><field name="T42145" required="N"/><field name="T42146" required="N"/><field name="T42147" required="N"/><field name="T42148" required="N"/><field name="T42159" required="N"/><field name="T42160" required="N"/><field name="T42161" required="N"/><field name="T42162" required="N"/><field name="T42163" required="N"/><field name="T42164" required="N"/><field name="T42165" required="N"/><field name="T42092" required="N"/><group name="NoT42180" required="N"><field name="T42181" required="N"/></group><field name="T42093" required="N"/><field name="T42094" required="N"/><field name="T42095" required="N"/><field name="T42096" required="N"/><field name="T42097" required="N"/><field name="T42098" required="N"/><group name="NoT42099" required="N"><field name="T42100" required="N"/><field name="T42101" required="N"/></group><field name="T42166" required="N"/><field name="T42167" required="N"/><field name="T42168" required="N"/><field name="T42169" required="N"/><field name="T42102" required="N"/><field name="T42103" required="N"/><field name="T42170" required="N"/><field name="T42171" required="N"/><field name="T42172" required="N"/><group name="NoT42173" required="N"><field name="T42174" required="N"/><field name="T42175" required="N"/><field name="T42176" required="N"/><field name="T40918" required="N"/><group name="NoT42177" required="N"><field name="T42178" required="N"/><field name="T42179" required="N"/></group></group></group><group name="NoT42036" required="N"><field name="T42037" required="N"/><field name="T42038" required="N"/><group name="NoT41340" required="N"><field name="T41341" required="N"/><field name="T41701" required="N"/><field name="T41709" required="N"/><field name="T41710" required="N"/><field name="T41711" required="N"/><field name="T41712" required="N"/><field name="T42017" required="N"/><field name="T42025" required="N"/><field name="T42026" required="N"/><field name="T42027" required="N"/><field name="T42028" required="N"/><field name="T42029" required="N"/><field name="T42030" required="N"/><field name="T42031" required="N"/><field name="T42032" required="N"/><field name="T42033" required="N"/><field name="T42034" required="N"/><field name="T42035" required="N"/></group></group><group name="NoT42068" required="N"><field name="T42069" required="N"/><field name="T42070" required="N"/><field name="T42071" required="N"/><field name="T42072" required="N"/><field name="T42073" required="N"/><field name="T42074" required="N"/><field name="T42075" required="N"/><group name="NoT42090" required="N"><field name="T42091" required="N"/></group><group name="NoT42077" required="N"><field name="T42078" required="N"/><field name="T42079" required="N"/><field name="T42080" required="N"/><field name="T42081" required="N"/><field name="T42082" required="N"/><field name="T42083" required="N"/><field name="T42084" required="N"/><group name="NoT42085" required="N"><field name="T42086" required="N"/></group></group><group name="NoT42087" required="N"><field name="T42088" required="N"/><field name="T42089" required="N"/></group><field name="T42076" required="N"/></group><group name="NoT42041" required="N"><field name="T42042" required="N"/><field name="T42043" required="N"/><field name="T42044" required="N"/><field name="T42045" required="N"/><field name="T42046" required="N"/><field name="T42047" required="N"/><field name="T42048" required="N"/><field name="T42049" required="N"/><field name="T42050" required="N"/><field name="T42051" required="N"/><field name="T42052" required="N"/><group name="NoT42039" required="N"><field name="T42040" required="N"/></group><field name="T42797" required="N"/><field name="T42798" required="N"/><field name="T42053" required="N"/><field name="T42054" required="N"/><field name="T42790" required="N"/><field name="T42791" required="N"/><group name="NoT42788" required="N"><field name="T42789" required="N"/></group><field name="T42792" required="N"/><field name="T42793" required="N"/><field name="T42794" required="N"/><field name="T42795" required="N"/><field name="T42796" required="N"/><field name="T42055" required="N"/><field name="T42056" required="N"/><field name="T42057" required="N"/><field name="T42058" required="N"/><field name="T42059" required="N"/></group><group name="NoT42060" required="N"><group name="NoT42065" required="N"><field name="T42066" required="N"/><field name="T42067" required="N"/></group><field name="T42061" required="N"/><field name="T42062" required="N"/><field name="T42063" required="N"/><field name="T42064" required="N"/></group><field name="T43004" required="N"/><group name="NoT43005" required="N"><field name="T43006" required="N"/><field name="T43007" required="N"/></group><field name="T42860" required="N"/><field name="T42861" required="N"/><group name="NoT42855" required="N"><field name="T42856" required="N"/><field name="T42857" required="N"/><field name="T42858" required="N"/><field name="T42859" required="N"/></group><group name="NoT42884" required="N"><field name="T42885" required="N"/><field name="T42886" required="N"/></group><field name="UnderlyingExtraordinaryEventAdjustmentMethod" required="N"/><field name="UnderlyingExchangeLookAlike" required="N"/><field name="UnderlyingAverageVolumeLimitationPercentage" required="N"/><field name="UnderlyingAverageVolumeLimitationPeriodDays" required="N"/><field name="UnderlyingDepositoryReceiptIndicator" required="N"/><field name="UnderlyingOpenUnits" required="N"/><field name="UnderlyingBasketDivisor" required="N"/><field name="UnderlyingInstrumentXID" required="N"/></component>
<component name="ValueChecksGrp"><group name="NoValueChecks" required="N"><field name="ValueCheckType" required="N"/><field name="ValueCheckAction" required="N"/></group></component>
<component name="YieldData"><field name="YieldType" required="N"/><field name="Yield" required="N"/><field name="YieldCalcDate" required="N"/><field name="YieldRedemptionDate" required="N"/><field name="YieldRedemptionPrice" required="N"/><field name="YieldRedemptionPriceType" required="N"/></component>
<component name="ContraGrp"><group name="NoContraBrokers" required="N"><field name="ContraBroker" required="N"/><field name="ContraTrader" required="N"/><field name="ContraTradeQty" required="N"/><field name="ContraTradeTime" required="N"/><field name="ContraLegRefID" required="N"/></group></component>
<component name="NstdPtys4SubGrp"><group name="NoNested4PartySubIDs" required="N"><field name="Nested4PartySubID" required="N"/><field name="Nested4PartySubIDType" required="N"/></group></component>
<component name="NestedParties4"><group name="NoNested4PartyIDs" required="N"><field name="Nested4PartyID" required="N"/><field name="Nested4PartyIDSource" required="N"/><field name="Nested4PartyRole" required="N"/><field name="Nested4PartyRoleQualifier" required="N"/><component name="NstdPtys4SubGrp" required="N"/></group></component>
<component name="FillsGrp"><group name="NoFills" required="N"><field name="FillExecID" required="N"/><field name="FillPx" required="N"/><field name="FillQty" required="N"/><field name="FillMatchID" required="N"/><field name="FillMatchSubID" required="N"/><field name="FillLiquidityInd" required="N"/><field name="FillYieldType" required="N"/><field name="FillYield" required="N"/><component name="NestedParties4" required="N"/></group></component>
<component name="OrderEventGrp"><group name="NoOrderEvents" required="N"><field name="OrderEventType" required="N"/><field name="OrderEventExecID" required="N"/><field name="OrderEventReason" required="N"/><field name="OrderEventPx" required="N"/><field name="OrderEventQty" required="N"/><field name="OrderEventLiquidityIndicator" required="N"/><field name="OrderEventText" required="N"/></group></component>
<component name="LegPreAllocGrp"><group name="NoLegAllocs" required="N"><field name="LegAllocAccount" required="N"/><field name="LegIndividualAllocID" required="N"/><component name="NestedParties2" required="N"/><field name="LegAllocQty" required="N"/><field name="LegAllocAcctIDSource" required="N"/><field name="LegAllocSettlCurrency" required="N"/><field name="LegAllocSettlCurrencyCodeSource" required="N"/><field name="LegCustodialLotID" required="N"/><field name="LegVersusPurchaseDate" required="N"/><field name="LegVersusPurchasePrice" required="N"/><field name="LegCurrentCostBasis" required="N"/></group></component>
<component name="NstdPtys3SubGrp"><group name="NoNested3PartySubIDs" required="N"><field name="Nested3PartySubID" required="N"/><field name="Nested3PartySubIDType" required="N"/></group></component>
<component name="NestedParties3"><group name="NoNested3PartyIDs" required="N"><field name="Nested3PartyID" required="N"/><field name="Nested3PartyIDSource" required="N"/><field name="Nested3PartyRole" required="N"/><field name="Nested3PartyRoleQualifier" required="N"/><component name="NstdPtys3SubGrp" required="N"/></group></component>
<component name="InstrmtLegExecGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegOrderQty" required="N"/><field name="LegQty" required="N"/><field name="LegMidPx" required="N"/><field name="LegSwapType" required="N"/><component name="LegStipulations" required="N"/><field name="LegAllocID" required="N"/><component name="LegPreAllocGrp" required="N"/><field name="LegAccount" required="N"/><field name="LegClearingAccountType" required="N"/><field name="LegPositionEffect" required="N"/><field name="LegCoveredOrUncovered" required="N"/><component name="NestedParties3" required="N"/><field name="LegRefID" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><field name="LegLastPx" required="N"/><field name="LegSettlCurrency" required="N"/><field name="LegSettlCurrencyCodeSource" required="N"/><field name="LegLastForwardPoints" required="N"/><field name="LegCalculatedCcyLastQty" required="N"/><field name="LegGrossTradeAmt" required="N"/><field name="LegShortSaleExemptionReason" required="N"/><field name="LegVolatility" required="N"/><field name="LegDividendYield" required="N"/><field name="LegCurrencyRatio" required="N"/><field name="LegExecInst" required="N"/><field name="LegLastQty" required="N"/><field name="FillRefID" required="N"/></group></component>
<component name="AffectedOrdGrp"><group name="NoAffectedOrders" required="N"><field name="AffectedOrigClOrdID" required="N"/><field name="AffectedOrderID" required="N"/><field name="AffectedSecondaryOrderID" required="N"/></group></component>
<component name="NotAffectedOrdGrp"><group name="NoNotAffectedOrders" required="N"><field name="NotAffOrigClOrdID" required="N"/><field name="NotAffectedOrderID" required="N"/><field name="NotAffSecondaryOrderID" required="N"/><field name="NotAffectedReason" required="N"/></group></component>
<component name="TrdCapDtGrp"><group name="NoDates" required="N"><field name="TradeDate" required="N"/><field name="LastUpdateTime" required="N"/><field name="TransactTime" required="N"/></group></component>
<component name="CollateralReinvestmentGrp"><group name="NoCollateralReinvestments" required="N"><field name="CollateralReinvestmentType" required="N"/><field name="CollateralReinvestmentAmount" required="N"/><field name="CollateralReinvestmentCurrency" required="N"/><field name="CollateralReinvestmentCurrencyCodeSource" required="N"/></group></component>
<component name="CollateralAmountGrp"><group name="NoCollateralAmounts" required="N"><field name="CurrentCollateralAmount" required="N"/><field name="CollateralCurrency" required="N"/><field name="CollateralCurrencyCodeSource" required="N"/><field name="CollateralAmountType" required="N"/><field name="CollateralFXRate" required="N"/><field name="CollateralFXRateCalc" required="N"/><field name="CollateralType" required="N"/><field name="CollateralAmountMarketSegmentID" required="N"/><field name="CollateralAmountMarketID" required="N"/><field name="HaircutIndicator" required="N"/><field name="CollateralPortfolioID" required="N"/><field name="CollateralPercentOverage" required="N"/><field name="CollateralMarketPrice" required="N"/><field name="CollateralReinvestmentRate" required="N"/><component name="CollateralReinvestmentGrp" required="N"/><field name="UnderlyingRefID" required="N"/></group></component>
<component name="TransactionAttributeGrp"><group name="NoTransactionAttributes" required="N"><field name="TransactionAttributeType" required="N"/><field name="TransactionAttributeValue" required="N"/></group></component>
<component name="PartyDetailSubGrp"><group name="NoPartyDetailSubIDs" required="N"><field name="PartyDetailSubID" required="N"/><field name="PartyDetailSubIDType" required="N"/></group></component>
<component name="PartyDetailAltSubGrp"><group name="NoPartyDetailAltSubIDs" required="N"><field name="PartyDetailAltSubID" required="N"/><field name="PartyDetailAltSubIDType" required="N"/></group></component>
<component name="PartyDetailAltIDGrp"><group name="NoPartyDetailAltID" required="N"><field name="PartyDetailAltID" required="N"/><field name="PartyDetailAltIDSource" required="N"/><component name="PartyDetailAltSubGrp" required="N"/></group></component>
<component name="RelatedPartyDetailSubGrp"><group name="NoRelatedPartyDetailSubIDs" required="N"><field name="RelatedPartyDetailSubID" required="N"/><field name="RelatedPartyDetailSubIDType" required="N"/></group></component>
<component name="RelatedPartyDetailAltSubGrp"><group name="NoRelatedPartyDetailAltSubIDs" required="N"><field name="RelatedPartyDetailAltSubID" required="N"/><field name="RelatedPartyDetailAltSubIDType" required="N"/></group></component>
<component name="RelatedPartyDetailAltIDGrp"><group name="NoRelatedPartyDetailAltID" required="N"><field name="RelatedPartyDetailAltID" required="N"/><field name="RelatedPartyDetailAltIDSource" required="N"/><component name="RelatedPartyDetailAltSubGrp" required="N"/></group></component>
<component name="PartyRelationshipGrp"><group name="NoPartyRelationships" required="N"><field name="PartyRelationship" required="N"/></group></component>
<component name="RelatedPartyDetailGrp"><group name="NoRelatedPartyDetailID" required="N"><field name="RelatedPartyDetailID" required="N"/><field name="RelatedPartyDetailIDSource" required="N"/><field name="RelatedPartyDetailRole" required="N"/><field name="RelatedPartyDetailRoleQualifier" required="N"/><component name="RelatedPartyDetailSubGrp" required="N"/><component name="RelatedPartyDetailAltIDGrp" required="N"/><component name="PartyRelationshipGrp" required="N"/></group></component>
<component name="PartyDetailGrp"><group name="NoPartyDetails" required="N"><field name="PartyDetailID" required="N"/><field name="PartyDetailIDSource" required="N"/><field name="PartyDetailRole" required="N"/><field name="PartyDetailRoleQualifier" required="N"/><component name="PartyDetailSubGrp" required="N"/><component name="PartyDetailAltIDGrp" required="N"/><component name="RelatedPartyDetailGrp" required="N"/><field name="PartyDetailStatus" required="N"/></group></component>
<component name="SideRegulatoryTradeIDGrp"><group name="NoSideRegulatoryTradeIDs" required="N"><field name="SideRegulatoryTradeID" required="N"/><field name="SideRegulatoryTradeIDSource" required="N"/><field name="SideRegulatoryTradeIDEvent" required="N"/><field name="SideRegulatoryTradeIDType" required="N"/><field name="SideRegulatoryLegRefID" required="N"/><field name="SideRegulatoryTradeIDScope" required="N"/></group></component>
<component name="TradePositionQty"><group name="NoPositions" required="N"><field name="PosType" required="N"/><field name="LongQty" required="N"/><field name="ShortQty" required="N"/><field name="CoveredQty" required="N"/><field name="PosQtyStatus" required="N"/><field name="QuantityDate" required="N"/></group></component>
<component name="SideCollateralReinvestmentGrp"><group name="NoSideCollateralReinvestments" required="N"><field name="SideCollateralReinvestmentType" required="N"/><field name="SideCollateralReinvestmentAmount" required="N"/><field name="SideCollateralReinvestmentCurrency" required="N"/><field name="SideCollateralReinvestmentCurrencyCodeSource" required="N"/></group></component>
<component name="SideCollateralAmountGrp"><group name="NoSideCollateralAmounts" required="N"><field name="SideCurrentCollateralAmount" required="N"/><field name="SideCollateralCurrency" required="N"/><field name="SideCollateralCurrencyCodeSource" required="N"/><field name="SideCollateralAmountType" required="N"/><field name="SideCollateralFXRate" required="N"/><field name="SideCollateralFXRateCalc" required="N"/><field name="SideCollateralType" required="N"/><field name="SideCollateralAmountMarketSegmentID" required="N"/><field name="SideCollateralAmountMarketID" required="N"/><field name="SideHaircutIndicator" required="N"/><field name="SideCollateralPortfolioID" required="N"/><field name="SideCollateralPercentOverage" required="N"/><field name="SideCollateralMarketPrice" required="N"/><field name="SideCollateralReinvestmentRate" required="N"/><component name="SideCollateralReinvestmentGrp" required="N"/><field name="SideUnderlyingRefID" required="N"/></group></component>
<component name="TrdCapRptSideGrp"><group name="NoSides" required="N"><field name="Side" required="Y"/><field name="ShortMarkingExemptIndicator" required="N"/><field name="SideExecID" required="N"/><field name="OrderDelay" required="N"/><field name="OrderDelayUnit" required="N"/><field name="SideLastQty" required="N"/><field name="SideClearingTradePrice" required="N"/><field name="SidePriceDifferential" required="N"/><field name="SideClearingTradePriceType" required="N"/><field name="SideTradeReportID" required="N"/><field name="SideTradeID" required="N"/><field name="SideOrigTradeID" required="N"/><field name="SideFillStationCd" required="N"/><field name="SideReasonCd" required="N"/><field name="RptSeq" required="N"/><field name="SideTrdSubType" required="N"/><field name="NetGrossInd" required="N"/><field name="SideCurrency" required="N"/><field name="SideCurrencyCodeSource" required="N"/><field name="SideSettlCurrency" required="N"/><field name="SideSettlCurrencyCodeSource" required="N"/><component name="Parties" required="N"/><component name="PartyDetailGrp" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><field name="OwnerType" required="N"/><component name="LimitAmts" required="N"/><field name="ProcessCode" required="N"/><field name="OddLot" required="N"/><component name="ClrInstGrp" required="N"/><field name="ClearingFeeIndicator" required="N"/><component name="SideRegulatoryTradeIDGrp" required="N"/><field name="SideTradeReportingIndicator" required="N"/><field name="FirmTradeEventID" required="N"/><field name="TradeInputSource" required="N"/><field name="TradeInputDevice" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="SolicitedFlag" required="N"/><field name="CustOrderCapacity" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TimeBracket" required="N"/><field name="RemunerationIndicator" required="N"/><component name="CommissionData" required="N"/><component name="CommissionDataGrp" required="N"/><field name="NumDaysInterest" required="N"/><field name="ExDate" required="N"/><field name="AccruedInterestRate" required="N"/><field name="AccruedInterestAmt" required="N"/><field name="InterestAtMaturity" required="N"/><field name="EndAccruedInterestAmt" required="N"/><field name="StartCash" required="N"/><field name="EndCash" required="N"/><field name="Concession" required="N"/><field name="TotalTakedown" required="N"/><field name="NetMoney" required="N"/><field name="SettlCurrAmt" required="N"/><field name="SettlCurrFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="PositionEffect" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="SideMultiLegReportingType" required="N"/><component name="ContAmtGrp" required="N"/><component name="Stipulations" required="N"/><component name="MiscFeesGrp" required="N"/><field name="ExchangeRule" required="N"/><field name="TradeAllocIndicator" required="N"/><field name="TradeAllocGroupInstruction" required="N"/><field name="AllocGroupID" required="N"/><field name="PreviousAllocGroupID" required="N"/><field name="GroupAmount" required="N"/><field name="AllocGroupStatus" required="N"/><field name="SideAvgPxIndicator" required="N"/><field name="SideAvgPxGroupID" required="N"/><field name="SideAvgPx" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="TrdAllocGrp" required="N"/><component name="SideTrdRegTS" required="N"/><component name="SettlDetails" required="N"/><field name="SideGrossTradeAmt" required="N"/><field name="AggressorIndicator" required="N"/><field name="ExchangeSpecialInstructions" required="N"/><field name="SideShortSaleExemptionReason" required="N"/><field name="OrderCategory" required="N"/><field name="SideLiquidityInd" required="N"/><field name="StrategyLinkID" required="N"/><component name="TradeReportOrderDetail" required="N"/><field name="CustOrderHandlingInst" required="N"/><field name="OrderHandlingInstSource" required="N"/><component name="TradePositionQty" required="N"/><component name="RelatedTradeGrp" required="N"/><component name="RelatedPositionGrp" required="N"/><field name="BlockTrdAllocIndicator" required="N"/><field name="SideRiskLimitCheckStatus" required="N"/><field name="LastCapacity" required="N"/><field name="RefRiskLimitCheckID" required="N"/><field name="RefRiskLimitCheckIDType" required="N"/><field name="CompressionGroupID" required="N"/><component name="SideCollateralAmountGrp" required="N"/></group></component>
<component name="AttachmentKeywordGrp"><group name="NoAttachmentKeywords" required="N"><field name="AttachmentKeyword" required="N"/></group></component>
<component name="AttachmentGrp"><group name="NoAttachments" required="N"><field name="AttachmentName" required="N"/><field name="AttachmentMediaType" required="N"/><field name="AttachmentClassification" required="N"/><field name="AttachmentExternalURL" required="N"/><field name="AttachmentEncodingType" required="N"/><field name="UnencodedAttachmentLen" required="N"/><field name="EncodedAttachmentLen" required="N"/><field name="EncodedAttachment" required="N"/><component name="AttachmentKeywordGrp" required="N"/></group></component>
<component name="TrdCapRptAckSideGrp"><group name="NoSides" required="N"><field name="Side" required="Y"/><field name="SideExecID" required="N"/><field name="SideTradeID" required="N"/><field name="SideOrigTradeID" required="N"/><field name="OrderDelay" required="N"/><field name="OrderDelayUnit" required="N"/><component name="Parties" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="LimitAmts" required="N"/><field name="ProcessCode" required="N"/><field name="OddLot" required="N"/><component name="ClrInstGrp" required="N"/><field name="SideTradeReportingIndicator" required="N"/><field name="TradeInputSource" required="N"/><field name="TradeInputDevice" required="N"/><field name="ComplianceID" required="N"/><field name="ComplianceText" required="N"/><field name="EncodedComplianceTextLen" required="N"/><field name="EncodedComplianceText" required="N"/><field name="SolicitedFlag" required="N"/><field name="CustOrderCapacity" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TimeBracket" required="N"/><field name="NetGrossInd" required="N"/><field name="SideCurrency" required="N"/><field name="SideCurrencyCodeSource" required="N"/><field name="SideSettlCurrency" required="N"/><field name="SideSettlCurrencyCodeSource" required="N"/><component name="CommissionData" required="N"/><component name="CommissionDataGrp" required="N"/><field name="NumDaysInterest" required="N"/><field name="ExDate" required="N"/><field name="AccruedInterestRate" required="N"/><field name="AccruedInterestAmt" required="N"/><field name="InterestAtMaturity" required="N"/><field name="EndAccruedInterestAmt" required="N"/><field name="StartCash" required="N"/><field name="EndCash" required="N"/><field name="Concession" required="N"/><field name="TotalTakedown" required="N"/><field name="NetMoney" required="N"/><field name="SettlCurrAmt" required="N"/><field name="SettlCurrFxRate" required="N"/><field name="SettlCurrFxRateCalc" required="N"/><field name="PositionEffect" required="N"/><field name="SideMultiLegReportingType" required="N"/><component name="ContAmtGrp" required="N"/><component name="Stipulations" required="N"/><component name="MiscFeesGrp" required="N"/><field name="ExchangeRule" required="N"/><component name="SettlDetails" required="N"/><field name="TradeAllocIndicator" required="N"/><field name="AllocGroupID" required="N"/><field name="PreviousAllocGroupID" required="N"/><field name="GroupAmount" required="N"/><field name="AllocGroupStatus" required="N"/><field name="SideAvgPxIndicator" required="N"/><field name="SideAvgPxGroupID" required="N"/><field name="SideAvgPx" required="N"/><field name="PreallocMethod" required="N"/><field name="AllocID" required="N"/><component name="TrdAllocGrp" required="N"/><field name="SideGrossTradeAmt" required="N"/><field name="AggressorIndicator" required="N"/><field name="SideLastQty" required="N"/><field name="SideTradeReportID" required="N"/><field name="SideFillStationCd" required="N"/><field name="SideReasonCd" required="N"/><field name="RptSeq" required="N"/><field name="SideTrdSubType" required="N"/><field name="OrderCategory" required="N"/><field name="StrategyLinkID" required="N"/><component name="TradeReportOrderDetail" required="N"/><component name="SideTrdRegTS" required="N"/><field name="CustOrderHandlingInst" required="N"/><field name="OrderHandlingInstSource" required="N"/><component name="RelatedTradeGrp" required="N"/><component name="RelatedPositionGrp" required="N"/><field name="SideRiskLimitCheckStatus" required="N"/></group></component>
<component name="MDReqGrp"><group name="NoMDEntryTypes" required="N"><field name="MDEntryType" required="Y"/></group></component>
<component name="MarketSegmentScopeGrp"><group name="NoMarketSegments" required="N"><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/></group></component>
<component name="InstrmtMDReqGrp"><group name="NoRelatedSym" required="N"><component name="Instrument" required="Y"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="QuoteType" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="MDEntrySize" required="N"/><field name="MDStreamID" required="N"/></group></component>
<component name="MDFullGrp"><group name="NoMDEntries" required="N"><field name="MDEntryType" required="Y"/><field name="MDEntryID" required="N"/><field name="MDEntryPx" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="AvgPxIndicator" required="N"/><component name="YieldData" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="OrdType" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><component name="RateSource" required="N"/><field name="MDEntrySize" required="N"/><component name="SecSizesGrp" required="N"/><field name="LotType" required="N"/><field name="MDEntryDate" required="N"/><field name="MDEntryTime" required="N"/><field name="TickDirection" required="N"/><field name="MDMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SecurityTradingStatus" required="N"/><field name="HaltReasonInt" required="N"/><field name="FastMarketIndicator" required="N"/><field name="MarketCondition" required="N"/><field name="QuoteCondition" required="N"/><field name="TradeCondition" required="N"/><component name="TradePriceConditionGrp" required="N"/><field name="AnonymousTradeIndicator" required="N"/><field name="AlgorithmicTradeIndicator" required="N"/><field name="MDEntryOriginator" required="N"/><field name="LocationID" required="N"/><field name="DeskID" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="TimeInForce" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><field name="MinQty" required="N"/><field name="ExecInst" required="N"/><field name="SellerDays" required="N"/><field name="OrderID" required="N"/><field name="SecondaryOrderID" required="N"/><field name="QuoteEntryID" required="N"/><field name="TradeID" required="N"/><field name="StrategyLinkID" required="N"/><field name="MDEntryBuyer" required="N"/><field name="MDEntrySeller" required="N"/><field name="NumberOfBuyOrders" required="N"/><field name="NumberOfSellOrders" required="N"/><field name="NumberOfOrders" required="N"/><field name="MDEntryPositionNo" required="N"/><field name="Scope" required="N"/><field name="PriceDelta" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="SecondaryTrdType" required="N"/><field name="TertiaryTrdType" required="N"/><field name="RegulatoryReportType" required="N"/><field name="MultiJurisdictionReportingIndicator" required="N"/><field name="ExecMethod" required="N"/><field name="MatchType" required="N"/><field name="OrderCategory" required="N"/><field name="TradePublishIndicator" required="N"/><component name="TrdRegPublicationGrp" required="N"/><field name="IntraFirmTradeIndicator" required="N"/><field name="PreviouslyReported" required="N"/><component name="RelatedTradeGrp" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="MDPriceLevel" required="N"/><field name="OrderCapacity" required="N"/><field name="MDOriginType" required="N"/><field name="HighPx" required="N"/><field name="LowPx" required="N"/><field name="FirstPx" required="N"/><field name="LastPx" required="N"/><field name="DiscountFactor" required="N"/><field name="TradeVolume" required="N"/><component name="PriceLimits" required="N"/><field name="MaxPriceVariation" required="N"/><field name="SettlPriceType" required="N"/><field name="SettlPriceDeterminationMethod" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="MDQuoteType" required="N"/><field name="RptSeq" required="N"/><field name="DealingCapacity" required="N"/><field name="MDEntrySpotRate" required="N"/><field name="MDEntryForwardPoints" required="N"/><component name="Parties" required="N"/><field name="AggressorTime" required="N"/><field name="AggressorSide" required="N"/><field name="LegRefID" required="N"/></group></component>
<component name="StatsIndGrp"><group name="NoStatsIndicators" required="N"><field name="StatsType" required="N"/></group></component>
<component name="MDIncGrp"><group name="NoMDEntries" required="N"><field name="MDUpdateAction" required="Y"/><field name="DeleteReason" required="N"/><field name="MDSubBookType" required="N"/><field name="MarketDepth" required="N"/><field name="MDEntryType" required="N"/><field name="MDEntryID" required="N"/><field name="MDEntryRefID" required="N"/><field name="MDStreamID" required="N"/><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><field name="FinancialStatus" required="N"/><field name="CorporateAction" required="N"/><field name="MDEntryPx" required="N"/><field name="PriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="AvgPxIndicator" required="N"/><component name="YieldData" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="OrdType" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><component name="RateSource" required="N"/><field name="MDEntrySize" required="N"/><component name="SecSizesGrp" required="N"/><field name="LotType" required="N"/><field name="MDEntryDate" required="N"/><field name="MDEntryTime" required="N"/><field name="TickDirection" required="N"/><field name="MDMkt" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SecurityTradingStatus" required="N"/><field name="HaltReasonInt" required="N"/><field name="FastMarketIndicator" required="N"/><field name="MarketCondition" required="N"/><field name="QuoteCondition" required="N"/><field name="TradeCondition" required="N"/><component name="TradePriceConditionGrp" required="N"/><field name="AnonymousTradeIndicator" required="N"/><field name="AlgorithmicTradeIndicator" required="N"/><field name="RegulatoryReportType" required="N"/><field name="MultiJurisdictionReportingIndicator" required="N"/><field name="TrdType" required="N"/><field name="TrdSubType" required="N"/><field name="SecondaryTrdType" required="N"/><field name="TertiaryTrdType" required="N"/><field name="ExecMethod" required="N"/><field name="MatchType" required="N"/><field name="OrderCategory" required="N"/><field name="TradePublishIndicator" required="N"/><component name="TrdRegPublicationGrp" required="N"/><field name="IntraFirmTradeIndicator" required="N"/><field name="PreviouslyReported" required="N"/><component name="RelatedTradeGrp" required="N"/><field name="MDEntryOriginator" required="N"/><field name="LocationID" required="N"/><field name="DeskID" required="N"/><field name="OpenCloseSettlFlag" required="N"/><field name="TimeInForce" required="N"/><field name="ExpireDate" required="N"/><field name="ExpireTime" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><field name="MinQty" required="N"/><field name="ExecInst" required="N"/><field name="SellerDays" required="N"/><field name="OrderID" required="N"/><field name="SecondaryOrderID" required="N"/><field name="QuoteEntryID" required="N"/><field name="TradeID" required="N"/><field name="StrategyLinkID" required="N"/><field name="MDEntryBuyer" required="N"/><field name="MDEntrySeller" required="N"/><field name="NumberOfBuyOrders" required="N"/><field name="NumberOfSellOrders" required="N"/><field name="NumberOfOrders" required="N"/><field name="MDEntryPositionNo" required="N"/><field name="Scope" required="N"/><field name="PriceDelta" required="N"/><field name="NetChgPrevDay" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/><field name="MDPriceLevel" required="N"/><field name="OrderCapacity" required="N"/><field name="MDOriginType" required="N"/><field name="HighPx" required="N"/><field name="LowPx" required="N"/><field name="FirstPx" required="N"/><field name="LastPx" required="N"/><field name="DiscountFactor" required="N"/><field name="TradeVolume" required="N"/><component name="PriceLimits" required="N"/><field name="MaxPriceVariation" required="N"/><field name="SettlPriceType" required="N"/><field name="SettlPriceDeterminationMethod" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="TransBkdTime" required="N"/><field name="TransactTime" required="N"/><field name="AggressorTime" required="N"/><field name="AggressorSide" required="N"/><field name="MDQuoteType" required="N"/><field name="RptSeq" required="N"/><field name="DealingCapacity" required="N"/><field name="MDEntrySpotRate" required="N"/><field name="MDEntryForwardPoints" required="N"/><component name="StatsIndGrp" required="N"/><component name="Parties" required="N"/></group></component>
<component name="MDRjctGrp"><group name="NoAltMDSource" required="N"><field name="AltMDSourceID" required="N"/></group></component>
<component name="InstrmtLegSecListGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><component name="LegStipulations" required="N"/><component name="LegBenchmarkCurveData" required="N"/></group></component>
<component name="PriceMovementValueGrp"><group name="NoPriceMovementValues" required="N"><field name="PriceMovementValue" required="N"/><field name="PriceMovementPoint" required="N"/><field name="PriceMovementType" required="N"/></group></component>
<component name="ClearingAccountTypeGrp"><group name="NoClearingAccountTypes" required="N"><field name="ClearingAccountType" required="N"/></group></component>
<component name="PriceMovementGrp"><group name="NoPriceMovements" required="N"><component name="PriceMovementValueGrp" required="N"/><component name="ClearingAccountTypeGrp" required="N"/></group></component>
<component name="SecListGrp"><group name="NoRelatedSym" required="N"><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="SecurityClassificationGrp" required="N"/><component name="FinancingDetails" required="N"/><component name="SecurityTradingRules" required="N"/><component name="StrikeRules" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><component name="Stipulations" required="N"/><component name="InstrmtLegSecListGrp" required="N"/><component name="RelatedInstrumentGrp" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><component name="YieldData" required="N"/><component name="PriceMovementGrp" required="N"/><field name="RelSymTransactTime" required="N"/><field name="NumOfSimpleInstruments" required="N"/><field name="Text" required="N"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group></component>
<component name="MarketSegmentGrp"><group name="NoMarketSegments" required="N"><field name="MarketID" required="N"/><field name="MarketSegmentID" required="N"/><component name="SecurityTradingRules" required="N"/><component name="StrikeRules" required="N"/></group></component>
<component name="ClearingPriceParametersGrp"><group name="NoClearingPriceParameters" required="N"><field name="BusinessDayType" required="N"/><field name="ClearingPriceOffset" required="N"/><field name="VegaMultiplier" required="N"/><field name="AnnualTradingBusinessDays" required="N"/><field name="TotalTradingBusinessDays" required="N"/><field name="TradingBusinessDays" required="N"/><field name="StandardVariance" required="N"/><field name="RealizedVariance" required="N"/><field name="RelatedClosePrice" required="N"/><field name="RiskFreeRate" required="N"/><field name="OvernightInterestRate" required="N"/><field name="AccumulatedReturnModifiedVariationMargin" required="N"/><field name="DiscountFactor" required="N"/><field name="Volatility" required="N"/><field name="ClearingSettlPrice" required="N"/><field name="CalculationMethod" required="N"/></group></component>
<component name="NewsRefGrp"><group name="NoNewsRefIDs" required="N"><field name="NewsRefID" required="N"/><field name="NewsRefType" required="N"/></group></component>
<component name="InstrmtGrp"><group name="NoRelatedSym" required="N"><component name="Instrument" required="N"/><component name="InstrumentExtension" required="N"/><component name="FinancingDetails" required="N"/><component name="RelatedInstrumentGrp" required="N"/></group></component>
<component name="LinesOfTextGrp"><group name="NoLinesOfText" required="N"><field name="Text" required="Y"/><field name="EncodedTextLen" required="N"/><field name="EncodedText" required="N"/></group></component>
<component name="InstrmtLegIOIGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegIOIQty" required="N"/><component name="LegStipulations" required="N"/></group></component>
<component name="IOIQualGrp"><group name="NoIOIQualifiers" required="N"><field name="IOIQualifier" required="N"/></group></component>
<component name="QuotReqGrp"><group name="NoRelatedSym" required="N"><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="PrevClosePx" required="N"/><field name="QuoteRequestType" required="N"/><field name="QuoteID" required="N"/><field name="SecondaryQuoteID" required="N"/><field name="QuoteType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TradeOriginationDate" required="N"/><field name="NumOfCompetitors" required="N"/><field name="Side" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="MinQty" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="SettlCurrency" required="N"/><field name="SettlCurrencyCodeSource" required="N"/><component name="RateSource" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="QuotReqLegsGrp" required="N"/><component name="QuotQualGrp" required="N"/><field name="TrdType" required="N"/><field name="RegulatoryTransactionType" required="N"/><component name="RegulatoryTradeIDGrp" required="N"/><field name="NegotiationMethod" required="N"/><field name="QuotePriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="OrdType" required="N"/><field name="ValidUntilTime" required="N"/><field name="ExpireTime" required="N"/><field name="ResponseTime" required="N"/><field name="QuoteDisplayTime" required="N"/><field name="ExposureDuration" required="N"/><field name="ExposureDurationUnit" required="N"/><field name="TransactTime" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="MidPx" required="N"/><field name="Price2" required="N"/><component name="YieldData" required="N"/><component name="Parties" required="N"/><field name="TradeContinuation" required="N"/><field name="TradeContinuationText" required="N"/><field name="EncodedTradeContinuationTextLen" required="N"/><field name="EncodedTradeContinuationText" required="N"/><field name="StrikeTime" required="N"/></group></component>
<component name="QuotCxlEntriesGrp"><group name="NoQuoteEntries" required="N"><component name="Instrument" required="N"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><component name="InstrmtLegGrp" required="N"/></group></component>
<component name="QuotEntryGrp"><group name="NoQuoteEntries" required="N"><field name="QuoteEntryID" required="Y"/><component name="Instrument" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="TotalBidSize" required="N"/><field name="TotalOfferSize" required="N"/><field name="BidSize" required="N"/><field name="OfferSize" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SettlDate" required="N"/><field name="OrdType" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="BookingType" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/></group></component>
<component name="QuotSetGrp"><group name="NoQuoteSets" required="N"><field name="QuoteSetID" required="Y"/><component name="UnderlyingInstrument" required="N"/><field name="QuoteSetValidUntilTime" required="N"/><field name="TotNoQuoteEntries" required="N"/><field name="LastFragment" required="N"/><component name="QuotEntryGrp" required="Y"/></group></component>
<component name="QuotEntryAckGrp"><group name="NoQuoteEntries" required="N"><field name="QuoteEntryID" required="N"/><component name="Instrument" required="N"/><component name="InstrmtLegGrp" required="N"/><field name="BidPx" required="N"/><field name="OfferPx" required="N"/><field name="BidSize" required="N"/><field name="OfferSize" required="N"/><field name="ValidUntilTime" required="N"/><field name="BidSpotRate" required="N"/><field name="OfferSpotRate" required="N"/><field name="BidForwardPoints" required="N"/><field name="OfferForwardPoints" required="N"/><field name="MidPx" required="N"/><field name="BidYield" required="N"/><field name="MidYield" required="N"/><field name="OfferYield" required="N"/><field name="TransactTime" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="SettlDate" required="N"/><field name="OrdType" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="BidForwardPoints2" required="N"/><field name="OfferForwardPoints2" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><field name="BookingType" required="N"/><field name="OrderCapacity" required="N"/><field name="OrderRestrictions" required="N"/><field name="QuoteEntryStatus" required="N"/><field name="QuoteEntryRejectReason" required="N"/></group></component>
<component name="QuotSetAckGrp"><group name="NoQuoteSets" required="N"><field name="QuoteSetID" required="N"/><component name="UnderlyingInstrument" required="N"/><field name="QuoteSetValidUntilTime" required="N"/><field name="TotNoQuoteEntries" required="N"/><field name="TotNoCxldQuotes" required="N"/><field name="TotNoAccQuotes" required="N"/><field name="TotNoRejQuotes" required="N"/><field name="LastFragment" required="N"/><component name="QuotEntryAckGrp" required="N"/></group></component>
<component name="LegQuotStatGrp"><group name="NoLegs" required="N"><component name="InstrumentLeg" required="N"/><field name="LegOrderQty" required="N"/><field name="LegQty" required="N"/><field name="LegMidPx" required="N"/><field name="LegSwapType" required="N"/><field name="LegSettlType" required="N"/><field name="LegSettlDate" required="N"/><component name="LegStipulations" required="N"/><component name="NestedParties" required="N"/></group></component>
<component name="QuotReqRjctGrp"><group name="NoRelatedSym" required="N"><component name="Instrument" required="Y"/><component name="FinancingDetails" required="N"/><component name="UndInstrmtGrp" required="N"/><field name="PrevClosePx" required="N"/><field name="QuoteRequestType" required="N"/><field name="QuoteType" required="N"/><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><field name="TradeOriginationDate" required="N"/><field name="Side" required="N"/><field name="QtyType" required="N"/><component name="OrderQtyData" required="N"/><field name="SettlType" required="N"/><field name="SettlDate" required="N"/><field name="SettlDate2" required="N"/><field name="OrderQty2" required="N"/><field name="Currency" required="N"/><field name="CurrencyCodeSource" required="N"/><component name="Stipulations" required="N"/><field name="Account" required="N"/><field name="AcctIDSource" required="N"/><field name="AccountType" required="N"/><component name="QuotReqLegsGrp" required="N"/><component name="QuotQualGrp" required="N"/><field name="NegotiationMethod" required="N"/><field name="QuotePriceType" required="N"/><component name="PriceQualifierGrp" required="N"/><field name="OrdType" required="N"/><field name="ExpireTime" required="N"/><field name="TransactTime" required="N"/><component name="SpreadOrBenchmarkCurveData" required="N"/><field name="PriceType" required="N"/><field name="Price" required="N"/><field name="Price2" required="N"/><component name="YieldData" required="N"/><component name="Parties" required="N"/><field name="StrikeTime" required="N"/></group></component>
<component name="SecAltIDGrp"><group name="NoSecurityAltID" required="N"><field name="SecurityAltID" required="N"/><field name="SecurityAltIDSource" required="N"/><field name="SymbolPositionNumber" required="N"/></group></component>
<component name="SecondaryAssetGrp"><group name="NoSecondaryAssetClasses" required="N"><field name="SecondaryAssetClass" required="N"/><field name="SecondaryAssetSubClass" required="N"/><field name="SecondaryAssetType" required="N"/><field name="SecondaryAssetSubType" required="N"/></group></component>
<component name="AssetAttributeGrp"><group name="NoAssetAttributes" required="N"><field name="AssetAttributeType" required="N"/><field name="AssetAttributeValue" required="N"/><field name="AssetAttributeLimit" required="N"/></group></component>
<component name="SecurityXML"><field name="SecurityXMLLen" required="N"/><field name="SecurityXML" required="N"/><field name="SecurityXMLSchema" required="N"/></component>
<component name="EvntGrp"><group name="NoEvents" required="N"><field name="EventType" required="N"/><field name="EventDate" required="N"/><field name="EventTime" required="N"/><field name="EventTimeUnit" required="N"/><field name="EventTimePeriod" required="N"/><field name="EventMonthYear" required="N"/><field name="EventPx" required="N"/><field name="EventText" required="N"/><field name="EncodedEventTextLen" required="N"/><field name="EncodedEventText" required="N"/></group></component>
<component name="InstrumentPtysSubGrp"><group name="NoInstrumentPartySubIDs" required="N"><field name="InstrumentPartySubID" required="N"/><field name="InstrumentPartySubIDType" required="N"/></group></component>
<component name="InstrumentParties"><group name="NoInstrumentParties" required="N"><field name="InstrumentPartyID" required="N"/><field name="InstrumentPartyIDSource" required="N"/><field name="InstrumentPartyRole" required="N"/><field name="InstrumentPartyRoleQualifier" required="N"/><component name="InstrumentPtysSubGrp" required="N"/></group></component>
<component name="ComplexEventTimes"><group name="NoComplexEventTimes" required="N"><field name="ComplexEventStartTime" required="N"/><field name="ComplexEventEndTime" required="N"/></group></component>
<component name="ComplexEventDates"><group name="NoComplexEventDates" required="N"><field name="ComplexEventStartDate" required="N"/><field name="ComplexEventEndDate" required="N"/><component name="ComplexEventTimes" required="N"/></group></component>
<component name="ComplexEvents"><group name="NoComplexEvents" required="N"><field name="ComplexEventType" required="N"/><field name="ComplexOptPayoutPaySide" required="N"/><field name="ComplexOptPayoutReceiveSide" required="N"/><field name="ComplexOptPayoutUnderlier" required="N"/><field name="ComplexOptPayoutAmount" required="N"/><field name="ComplexOptPayoutPercentage" required="N"/><field name="ComplexOptPayoutTime" required="N"/><field name="ComplexOptPayoutCurrency" required="N"/><field name="ComplexOptPayoutCurrencyCodeSource" required="N"/><field name="ComplexEventPrice" required="N"/><field name="ComplexEventPricePercentage" required="N"/><field name="ComplexEventPriceBoundaryMethod" required="N"/><field name="ComplexEventPriceBoundaryPrecision" required="N"/><field name="ComplexEventPriceTimeType" required="N"/><field name="ComplexEventCondition" required="N"/><component name="ComplexEventDates" required="N"/><field name="ComplexEventCurrencyOne" required="N"/><field name="ComplexEventCurrencyOneCodeSource" required="N"/><field name="ComplexEventCurrencyTwo" required="N"/><field name="ComplexEventCurrencyTwoCodeSource" required="N"/><field name="ComplexEventQuoteBasis" required="N"/><field name="ComplexEventFixedFXRate" required="N"/><field name="ComplexEventSpotRate" required="N"/><field name="ComplexEventForwardPoints" required="N"/><field name="ComplexEventDeterminationMethod" required="N"/><field name="ComplexEventCalculationAgent" required="N"/><field name="ComplexEventStrikePrice" required="N"/><field name="ComplexEventStrikeFactor" required="N"/><field name="ComplexEventStrikeNumberOfOptions" required="N"/><group name="NoT41013" required="N"><field name="T41014" required="N"/><field name="T41015" required="N"/><field name="T41016" required="N"/><field name="T41017" required="N"/></group><field name="T41020" required="N"/><field name="T41021" required="N"/><field name="T41022" required="N"/><field name="T41023" required="N"/><field name="T41024" required="N"/><field name="T41025" required="N"/><group name="NoT41018" required="N"><field name="T41019" required="N"/></group><field name="T41026" required="N"/><field name="T41027" required="N"/><field name="T41028" required="N"/><group name="NoT41010" required="N"><field name="T41011" required="N"/><field name="T41012" required="N"/><group name="NoT41031" required="N"><field name="T41032" required="N"/><field name="T41033" required="N"/><field name="T41034" required="N"/><field name="T41035" required="N"/><field name="T41036" required="N"/></group><group name="NoT41007" required="N"><field name="T41008" required="N"/><field name="T41009" required="N"/></group><group name="NoT40994" required="N"><field name="T40995" required="N"/><field name="T40996" required="N"/></group></group><field name="ComplexEventCreditEventsXIDRef" required="N"/><field name="ComplexEventCreditEventNotifyingParty" required="N"/><field name="ComplexEventCreditEventBusinessCenter" required="N"/><field name="ComplexEventCreditEventStandardSources" required="N"/><field name="ComplexEventCreditEventMinimumSources" required="N"/><group name="NoT41029" required="N"><field name="T41030" required="N"/></group><group name="NoT40997" required="N"><field name="T40998" required="N"/><field name="T40999" required="N"/><field name="T41000" required="N"/><field name="T41001" required="N"/><field name="T41002" required="N"/><field name="T41003" required="N"/><field name="T41004" required="N"/><group name="NoT41005" required="N"><field name="T41006" required="N"/></group></group><field name="ComplexEventFuturesPriceValuation" required="N"/><field name="ComplexEventOptionsPriceValuation" required="N"/><field name="ComplexEventPVFinalPriceElectionFallback" required="N"/><field name="ComplexEventXID" required="N"/><field name="ComplexEventXIDRef" required="N"/></group></component>
<component name="AttrbGrp"><group name="NoInstrAttrib" required="N"><field name="InstrAttribType" required="N"/><field name="InstrAttribValue" required="N"/></group></component>
<component name="IndexRollMonthGrp"><group name="NoIndexRollMonths" required="N"><field name="IndexRollMonth" required="N"/></group></component>
<component name="FloatingRateIndex"><field name="FloatingRateIndexID" required="N"/><field name="FloatingRateIndexIDSource" required="N"/><field name="FloatingRateIndexCurveUnit" required="N"/><field name="FloatingRateIndexCurvePeriod" required="N"/><field name="FloatingRateIndexCurveSpread" required="N"/></component>
<component name="ReferenceDataDateGrp"><group name="NoReferenceDataDates" required="N"><field name="ReferenceDataDate" required="N"/><field name="ReferenceDataDateType" required="N"/></group></component>
<component name="LegSecAltIDGrp"><group name="NoLegSecurityAltID" required="N"><field name="LegSecurityAltID" required="N"/><field name="LegSecurityAltIDSource" required="N"/><field name="LegSymbolPositionNumber" required="N"/></group></component>
<component name="LegSecondaryAssetGrp"><group name="NoLegSecondaryAssetClasses" required="N"><field name="LegSecondaryAssetClass" required="N"/><field name="LegSecondaryAssetSubClass" required="N"/><field name="LegSecondaryAssetType" required="N"/><field name="LegSecondaryAssetSubType" required="N"/></group></component>
<component name="LegAssetAttributeGrp"><group name="NoLegAssetAttributes" required="N"><field name="LegAssetAttributeType" required="N"/><field name="LegAssetAttributeValue" required="N"/><field name="LegAssetAttributeLimit" required="N"/></group></component>
<component name="LegSecurityXML"><field name="LegSecurityXMLLen" required="N"/><field name="LegSecurityXML" required="N"/><field name="LegSecurityXMLSchema" required="N"/></component>
<component name="LegEvntGrp"><group name="NoLegEvents" required="N"><field name="LegEventType" required="N"/><field name="LegEventDate" required="N"/><field name="LegEventTime" required="N"/><field name="LegEventTimeUnit" required="N"/><field name="LegEventTimePeriod" required="N"/><field name="LegEventMonthYear" required="N"/><field name="LegEventPx" required="N"/><field name="LegEventText" required="N"/><field name="EncodedLegEventTextLen" required="N"/><field name="EncodedLegEventText" required="N"/></group></component>
<component name="LegInstrumentPtysSubGrp"><group name="NoLegInstrumentPartySubIDs" required="N"><field name="LegInstrumentPartySubID" required="N"/><field name="LegInstrumentPartySubIDType" required="N"/></group></component>
<component name="LegInstrumentParties"><group name="NoLegInstrumentParties" required="N"><field name="LegInstrumentPartyID" required="N"/><field name="LegInstrumentPartyIDSource" required="N"/><field name="LegInstrumentPartyRole" required="N"/><field name="LegInstrumentPartyRoleQualifier" required="N"/><component name="LegInstrumentPtysSubGrp" required="N"/></group></component>
<component name="LegComplexEventTimes"><group name="NoLegComplexEventTimes" required="N"><field name="LegComplexEventStartTime" required="N"/><field name="LegComplexEventEndTime" required="N"/></group></component>
<component name="LegComplexEventDates"><group name="NoLegComplexEventDates" required="N"><field name="LegComplexEventStartDate" required="N"/><field name="LegComplexEventEndDate" required="N"/><component name="LegComplexEventTimes" required="N"/></group></component>
<component name="LegComplexEvents"><group name="NoLegComplexEvents" required="N"><field name="LegComplexEventType" required="N"/><field name="LegComplexOptPayoutPaySide" required="N"/><field name="LegComplexOptPayoutReceiveSide" required="N"/><field name="LegComplexOptPayoutUnderlier" required="N"/><field name="LegComplexOptPayoutAmount" required="N"/><field name="LegComplexOptPayoutPercentage" required="N"/><field name="LegComplexOptPayoutTime" required="N"/><field name="LegComplexOptPayoutCurrency" required="N"/><field name="LegComplexOptPayoutCurrencyCodeSource" required="N"/><field name="LegComplexEventPrice" required="N"/><field name="LegComplexEventPricePercentage" required="N"/><field name="LegComplexEventPriceBoundaryMethod" required="N"/><field name="LegComplexEventPriceBoundaryPrecision" required="N"/><field name="LegComplexEventPriceTimeType" required="N"/><field name="LegComplexEventCondition" required="N"/><component name="LegComplexEventDates" required="N"/><field name="LegComplexEventCurrencyOne" required="N"/><field name="LegComplexEventCurrencyOneCodeSource" required="N"/><field name="LegComplexEventCurrencyTwo" required="N"/><field name="LegComplexEventCurrencyTwoCodeSource" required="N"/><field name="LegComplexEventQuoteBasis" required="N"/><field name="LegComplexEventFixedFXRate" required="N"/><field name="LegComplexEventSpotRate" required="N"/><field name="LegComplexEventForwardPoints" required="N"/><field name="LegComplexEventDeterminationMethod" required="N"/><field name="LegComplexEventCalculationAgent" required="N"/><field name="LegComplexEventStrikePrice" required="N"/><field name="LegComplexEventStrikeFactor" required="N"/><field name="LegComplexEventStrikeNumberOfOptions" required="N"/><group name="NoT41382" required="N"><field name="T41383" required="N"/><field name="T41384" required="N"/><field name="T41385" required="N"/><field name="T41386" required="N"/></group><field name="T41389" required="N"/><field name="T41390" required="N"/><field name="T41391" required="N"/><field name="T41392" required="N"/><field name="T41393" required="N"/><field name="T41394" required="N"/><group name="NoT41387" required="N"><field name="T41388" required="N"/></group><field name="T41395" required="N"/><field name="T41396" required="N"/><field name="T41397" required="N"/><group name="NoT41379" required="N"><field name="T41380" required="N"/><field name="T41381" required="N"/><group name="NoT41400" required="N"><field name="T41401" required="N"/><field name="T41402" required="N"/><field name="T41403" required="N"/><field name="T41404" required="N"/><field name="T41405" required="N"/></group><group name="NoT41376" required="N"><field name="T41377" required="N"/><field name="T41378" required="N"/></group><group name="NoT41363" required="N"><field name="T41364" required="N"/><field name="T41365" required="N"/></group></group><field name="LegComplexEventCreditEventsXIDRef" required="N"/><field name="LegComplexEventCreditEventNotifyingParty" required="N"/><field name="LegComplexEventCreditEventBusinessCenter" required="N"/><field name="LegComplexEventCreditEventStandardSources" required="N"/><field name="LegComplexEventCreditEventMinimumSources" required="N"/><group name="NoT41398" required="N"><field name="T41399" required="N"/></group><group name="NoT41366" required="N"><field name="T41367" required="N"/><field name="T41368" required="N"/><field name="T41369" required="N"/><field name="T41370" required="N"/><field name="T41371" required="N"/><field name="T41372" required="N"/><field name="T41373" required="N"/><group name="NoT41374" required="N"><field name="T41375" required="N"/></group></group><field name="LegComplexEventFuturesPriceValuation" required="N"/><field name="LegComplexEventOptionsPriceValuation" required="N"/><field name="LegComplexEventPVFinalPriceElectionFallback" required="N"/><field name="LegComplexEventXID" required="N"/><field name="LegComplexEventXIDRef" required="N"/></group></component>
<component name="MiscFeesSubGrp"><group name="NoMiscFeeSubTypes" required="N"><field name="MiscFeeSubType" required="N"/><field name="MiscFeeSubTypeAmt" required="N"/><field name="MiscFeeSubTypeDesc" required="N"/><field name="EncodedMiscFeeSubTypeDescLen" required="N"/><field name="EncodedMiscFeeSubTypeDesc" required="N"/></group></component>
<component name="NstdPtysSubGrp"><group name="NoNestedPartySubIDs" required="N"><field name="NestedPartySubID" required="N"/><field name="NestedPartySubIDType" required="N"/></group></component>
<component name="NstdPtys2SubGrp"><group name="NoNested2PartySubIDs" required="N"><field name="Nested2PartySubID" required="N"/><field name="Nested2PartySubIDType" required="N"/></group></component>
<component name="PtysSubGrp"><group name="NoPartySubIDs" required="N"><field name="PartySubID" required="N"/><field name="PartySubIDType" required="N"/></group></component>
<component name="RootSubParties"><group name="NoRootPartySubIDs" required="N"><field name="RootPartySubID" required="N"/><field name="RootPartySubIDType" required="N"/></group></component>
<component name="TickRules"><group name="NoTickRules" required="N"><field name="StartTickPriceRange" required="N"/><field name="EndTickPriceRange" required="N"/><field name="TickIncrement" required="N"/><field name="TickRuleType" required="N"/><field name="TickRuleProductComplex" required="N"/><field name="SettlPriceIncrement" required="N"/><field name="SettlPriceSecondaryIncrement" required="N"/></group></component>
<component name="LotTypeRules"><group name="NoLotTypeRules" required="N"><field name="LotType" required="N"/><field name="MinLotSize" required="N"/></group></component>
<component name="PriceRangeRuleGrp"><group name="NoPriceRangeRules" required="N"><field name="StartPriceRange" required="N"/><field name="EndPriceRange" required="N"/><field name="PriceRangeValue" required="N"/><field name="PriceRangePercentage" required="N"/><field name="PriceRangeRuleID" required="N"/><field name="PriceRangeProductComplex" required="N"/></group></component>
<component name="QuoteSizeRuleGrp"><group name="NoQuoteSizeRules" required="N"><field name="MinBidSize" required="N"/><field name="MinOfferSize" required="N"/><field name="FastMarketIndicator" required="N"/></group></component>
<component name="BaseTradingRules"><component name="TickRules" required="N"/><component name="LotTypeRules" required="N"/><component name="PriceLimits" required="N"/><component name="PriceRangeRuleGrp" required="N"/><component name="QuoteSizeRuleGrp" required="N"/><field name="ExpirationCycle" required="N"/><field name="TradeVolType" required="N"/><field name="MinTradeVol" required="N"/><field name="MaxTradeVol" required="N"/><field name="MaxPriceVariation" required="N"/><field name="ImpliedMarketIndicator" required="N"/><field name="TradingCurrency" required="N"/><field name="TradingCurrencyCodeSource" required="N"/><field name="RoundLot" required="N"/><field name="MultilegModel" required="N"/><field name="MultilegPriceMethod" required="N"/><field name="PriceType" required="N"/><field name="FastMarketPercentage" required="N"/><field name="QuoteSideIndicator" required="N"/></component>
<component name="OrdTypeRules"><group name="NoOrdTypeRules" required="N"><field name="OrdType" required="N"/></group></component>
<component name="TimeInForceRules"><group name="NoTimeInForceRules" required="N"><field name="TimeInForce" required="N"/></group></component>
<component name="ExecInstRules"><group name="NoExecInstRules" required="N"><field name="ExecInstValue" required="N"/></group></component>
<component name="AuctionTypeRuleGrp"><group name="NoAuctionTypeRules" required="N"><field name="AuctionType" required="N"/><field name="AuctionTypeProductComplex" required="N"/></group></component>
<component name="MatchRules"><group name="NoMatchRules" required="N"><field name="MatchAlgorithm" required="N"/><field name="MatchType" required="N"/><field name="MatchRuleProductComplex" required="N"/><field name="CustomerPriority" required="N"/></group></component>
<component name="MarketDataFeedTypes"><group name="NoMDFeedTypes" required="N"><field name="MDFeedType" required="N"/><field name="MDSubFeedType" required="N"/><field name="MarketDepth" required="N"/><field name="MarketDepthTimeInterval" required="N"/><field name="MarketDepthTimeIntervalUnit" required="N"/><field name="MDRecoveryTimeInterval" required="N"/><field name="MDRecoveryTimeIntervalUnit" required="N"/><field name="MDBookType" required="N"/><field name="MDSubBookType" required="N"/><field name="PrimaryServiceLocationID" required="N"/><field name="SecondaryServiceLocationID" required="N"/></group></component>
<component name="TradingSessionRules"><component name="OrdTypeRules" required="N"/><component name="TimeInForceRules" required="N"/><component name="ExecInstRules" required="N"/><component name="AuctionTypeRuleGrp" required="N"/><component name="MatchRules" required="N"/><component name="MarketDataFeedTypes" required="N"/></component>
<component name="TradingSessionRulesGrp"><group name="NoTradingSessionRules" required="N"><field name="TradingSessionID" required="N"/><field name="TradingSessionSubID" required="N"/><component name="TradingSessionRules" required="N"/></group></component>
<component name="NestedInstrumentAttribute"><group name="NoNestedInstrAttrib" required="N"><field name="NestedInstrAttribType" required="N"/><field name="NestedInstrAttribValue" required="N"/></group></component>
<component name="SettlPtysSubGrp"><group name="NoSettlPartySubIDs" required="N"><field name="SettlPartySubID" required="N"/><field name="SettlPartySubIDType" required="N"/></group></component>
<component name="SettlParties"><group name="NoSettlPartyIDs" required="N"><field name="SettlPartyID" required="N"/><field name="SettlPartyIDSource" required="N"/><field name="SettlPartyRole" required="N"/><field name="SettlPartyRoleQualifier" required="N"/><component name="SettlPtysSubGrp" required="N"/></group></component>
<component name="MaturityRules"><group name="NoMaturityRules" required="N"><field name="MaturityRuleID" required="N"/><field name="MaturityMonthYearFormat" required="N"/><field name="MaturityMonthYearIncrementUnits" required="N"/><field name="StartMaturityMonthYear" required="N"/><field name="EndMaturityMonthYear" required="N"/><field name="MaturityMonthYearIncrement" required="N"/></group></component>
<component name="TargetPtysSubGrp"><group name="NoTargetPartySubIDs" required="N"><field name="TargetPartySubID" required="N"/><field name="TargetPartySubIDType" required="N"/></group></component>
<component name="AllocRegulatoryTradeIDGrp"><group name="NoAllocRegulatoryTradeIDs" required="N"><field name="AllocRegulatoryTradeID" required="N"/><field name="AllocRegulatoryTradeIDSource" required="N"/><field name="AllocRegulatoryTradeIDEvent" required="N"/><field name="AllocRegulatoryTradeIDType" required="N"/><field name="AllocRegulatoryLegRefID" required="N"/><field name="AllocRegulatoryTradeIDScope" required="N"/></group></component>
<component name="TradeAllocAmtGrp"><group name="NoTradeAllocAmts" required="N"><field name="TradeAllocAmtType" required="N"/><field name="TradeAllocAmt" required="N"/><field name="TradeAllocCurrency" required="N"/><field name="TradeAllocCurrencyCodeSource" required="N"/><field name="TradeAllocAmtReason" required="N"/></group></component>
<component name="AllocCommissionDataGrp"><group name="NoAllocCommissions" required="N"><field name="AllocCommissionAmount" required="N"/><field name="AllocCommissionAmountType" required="N"/><field name="AllocCommissionAmountSubType" required="N"/><field name="AllocCommissionBasis" required="N"/><field name="AllocCommissionCurrency" required="N"/><field name="AllocCommissionCurrencyCodeSource" required="N"/><field name="AllocCommissionUnitOfMeasure" required="N"/><field name="AllocCommissionUnitOfMeasureCurrency" required="N"/><field name="AllocCommissionUnitOfMeasureCurrencyCodeSource" required="N"/><field name="AllocCommissionRate" required="N"/><field name="AllocCommissionSharedIndicator" required="N"/><field name="AllocCommissionAmountShared" required="N"/><field name="AllocCommissionLegRefID" required="N"/><field name="AllocCommissionDesc" required="N"/><field name="EncodedAllocCommissionDescLen" required="N"/><field name="EncodedAllocCommissionDesc" required="N"/></group></component>
<component name="LegPositionAmountData"><group name="NoLegPosAmt" required="N"><field name="LegPosAmt" required="N"/><field name="LegPosAmtType" required="N"/><field name="LegPosCurrency" required="N"/><field name="LegPosCurrencyCodeSource" required="N"/><field name="LegPosAmtReason" required="N"/></group></component>
<component name="UnderlyingLegSecurityAltIDGrp"><group name="NoUnderlyingLegSecurityAltID" required="N"><field name="UnderlyingLegSecurityAltID" required="N"/><field name="UnderlyingLegSecurityAltIDSource" required="N"/></group></component>
<component name="UnderlyingLegInstrument"><field name="UnderlyingLegSymbol" required="N"/><field name="UnderlyingLegSymbolSfx" required="N"/><field name="UnderlyingLegSecurityID" required="N"/><field name="UnderlyingLegSecurityIDSource" required="N"/><component name="UnderlyingLegSecurityAltIDGrp" required="N"/><field name="UnderlyingLegCFICode" required="N"/><field name="UnderlyingLegSecurityType" required="N"/><field name="UnderlyingLegSecuritySubType" required="N"/><field name="UnderlyingLegMaturityMonthYear" required="N"/><field name="UnderlyingLegMaturityDate" required="N"/><field name="UnderlyingLegMaturityTime" required="N"/><field name="UnderlyingLegStrikePrice" required="N"/><field name="UnderlyingLegOptAttribute" required="N"/><field name="UnderlyingLegPutOrCall" required="N"/><field name="UnderlyingLegSecurityExchange" required="N"/><field name="UnderlyingLegSecurityDesc" required="N"/></component>
<component name="TradeCapLegUnderlyingsGrp"><group name="NoOfLegUnderlyings" required="N"><component name="UnderlyingLegInstrument" required="N"/></group></component>
<component name="UndSecAltIDGrp"><group name="NoUnderlyingSecurityAltID" required="N"><field name="UnderlyingSecurityAltID" required="N"/><field name="UnderlyingSecurityAltIDSource" required="N"/><field name="UnderlyingSymbolPositionNumber" required="N"/></group></component>
<component name="UnderlyingSecurityXML"><field name="UnderlyingSecurityXMLLen" required="N"/><field name="UnderlyingSecurityXML" required="N"/><field name="UnderlyingSecurityXMLSchema" required="N"/></component>
<component name="UnderlyingStipulations"><group name="NoUnderlyingStips" required="N"><field name="UnderlyingStipType" required="N"/><field name="UnderlyingStipValue" required="N"/></group></component>
<component name="UndlyInstrumentPtysSubGrp"><group name="NoUndlyInstrumentPartySubIDs" required="N"><field name="UnderlyingInstrumentPartySubID" required="N"/><field name="UnderlyingInstrumentPartySubIDType" required="N"/></group></component>
<component name="UndlyInstrumentParties"><group name="NoUndlyInstrumentParties" required="N"><field name="UnderlyingInstrumentPartyID" required="N"/><field name="UnderlyingInstrumentPartyIDSource" required="N"/><field name="UnderlyingInstrumentPartyRole" required="N"/><field name="UnderlyingInstrumentPartyRoleQualifier" required="N"/><component name="UndlyInstrumentPtysSubGrp" required="N"/></group></component>
<component name="UnderlyingEvntGrp"><group name="NoUnderlyingEvents" required="N"><field name="UnderlyingEventType" required="N"/><field name="UnderlyingEventDate" required="N"/><field name="UnderlyingEventTime" required="N"/><field name="UnderlyingEventTimeUnit" required="N"/><field name="UnderlyingEventTimePeriod" required="N"/><field name="UnderlyingEventMonthYear" required="N"/><field name="UnderlyingEventPx" required="N"/><field name="UnderlyingEventText" required="N"/><field name="EncodedUnderlyingEventTextLen" required="N"/><field name="EncodedUnderlyingEventText" required="N"/></group></component>
<component name="UnderlyingSecondaryAssetGrp"><group name="NoUnderlyingSecondaryAssetClasses" required="N"><field name="UnderlyingSecondaryAssetClass" required="N"/><field name="UnderlyingSecondaryAssetSubClass" required="N"/><field name="UnderlyingSecondaryAssetType" required="N"/><field name="UnderlyingSecondaryAssetSubType" required="N"/></group></component>
<component name="UnderlyingAssetAttributeGrp"><group name="NoUnderlyingAssetAttributes" required="N"><field name="UnderlyingAssetAttributeType" required="N"/><field name="UnderlyingAssetAttributeValue" required="N"/><field name="UnderlyingAssetAttributeLimit" required="N"/></group></component>
<component name="UnderlyingComplexEventTimes"><group name="NoUnderlyingComplexEventTimes" required="N"><field name="UnderlyingComplexEventStartTime" required="N"/><field name="UnderlyingComplexEventEndTime" required="N"/></group></component>
<component name="UnderlyingComplexEventDates"><group name="NoUnderlyingComplexEventDates" required="N"><field name="UnderlyingComplexEventStartDate" required="N"/><field name="UnderlyingComplexEventEndDate" required="N"/><component name="UnderlyingComplexEventTimes" required="N"/></group></component>
<component name="UnderlyingComplexEvents"><group name="NoUnderlyingComplexEvents" required="N"><field name="UnderlyingComplexEventType" required="N"/><field name="UnderlyingComplexOptPayoutPaySide" required="N"/><field name="UnderlyingComplexOptPayoutReceiveSide" required="N"/><field name="UnderlyingComplexOptPayoutUnderlier" required="N"/><field name="UnderlyingComplexOptPayoutAmount" required="N"/><field name="UnderlyingComplexOptPayoutPercentage" required="N"/><field name="UnderlyingComplexOptPayoutTime" required="N"/><field name="UnderlyingComplexOptPayoutCurrency" required="N"/><field name="UnderlyingComplexOptPayoutCurrencyCodeSource" required="N"/><field name="UnderlyingComplexEventPrice" required="N"/><field name="UnderlyingComplexEventPricePercentage" required="N"/><field name="UnderlyingComplexEventPriceBoundaryMethod" required="N"/><field name="UnderlyingComplexEventPriceBoundaryPrecision" required="N"/><field name="UnderlyingComplexEventPriceTimeType" required="N"/><field name="UnderlyingComplexEventCondition" required="N"/><component name="UnderlyingComplexEventDates" required="N"/><field name="UnderlyingComplexEventCurrencyOne" required="N"/><field name="UnderlyingComplexEventCurrencyOneCodeSource" required="N"/><field name="UnderlyingComplexEventCurrencyTwo" required="N"/><field name="UnderlyingComplexEventCurrencyTwoCodeSource" required="N"/><field name="UnderlyingComplexEventQuoteBasis" required="N"/><field name="UnderlyingComplexEventFixedFXRate" required="N"/><field name="UnderlyingComplexEventSpotRate" required="N"/><field name="UnderlyingComplexEventForwardPoints" required="N"/><field name="UnderlyingComplexEventDeterminationMethod" required="N"/><field name="UnderlyingComplexEventCalculationAgent" required="N"/><field name="UnderlyingComplexEventStrikePrice" required="N"/><field name="UnderlyingComplexEventStrikeFactor" required="N"/><field name="UnderlyingComplexEventStrikeNumberOfOptions" required="N"/><group name="NoT41732" required="N"><field name="T41733" required="N"/><field name="T41734" required="N"/><field name="T41735" required="N"/><field name="T41736" required="N"/></group><field name="T41739" required="N"/><field name="T41740" required="N"/><field name="T41741" required="N"/><field name="T41742" required="N"/><field name="T41743" required="N"/><field name="T41744" required="N"/><group name="NoT41737" required="N"><field name="T41738" required="N"/></group><field name="T41745" required="N"/><field name="T41746" required="N"/><field name="T41747" required="N"/><group name="NoT41729" required="N"><field name="T41730" required="N"/><field name="T41731" required="N"/><group name="NoT41750" required="N"><field name="T41751" required="N"/><field name="T41752" required="N"/><field name="T41753" required="N"/><field name="T41754" required="N"/><field name="T41755" required="N"/></group><group name="NoT41726" required="N"><field name="T41727" required="N"/><field name="T41728" required="N"/></group><group name="NoT41713" required="N"><field name="T41714" required="N"/><field name="T41715" required="N"/></group></group><field name="UnderlyingComplexEventCreditEventsXIDRef" required="N"/><field name="UnderlyingComplexEventCreditEventNotifyingParty" required="N"/><field name="UnderlyingComplexEventCreditEventBusinessCenter" required="N"/><field name="UnderlyingComplexEventCreditEventStandardSources" required="N"/><field name="UnderlyingComplexEventCreditEventMinimumSources" required="N"/><group name="NoT41748" required="N"><field name="T41749" required="N"/></group><group name="NoT41716" required="N"><field name="T41717" required="N"/><field name="T41718" required="N"/><field name="T41719" required="N"/><field name="T41720" required="N"/><field name="T41721" required="N"/><field name="T41722" required="N"/><field name="T41723" required="N"/><group name="NoT41724" required="N"><field name="T41725" required="N"/></group></group><field name="UnderlyingComplexEventFuturesPriceValuation" required="N"/><field name="UnderlyingComplexEventOptionsPriceValuation" required="N"/><field name="UnderlyingComplexEventPVFinalPriceElectionFallback" required="N"/><field name="UnderlyingComplexEventXID" required="N"/><field name="UnderlyingComplexEventXIDRef" required="N"/></group></component>
</components>
<fields>
<field number="1" name="Account" type="STRING"/>
<field number="6" name="AvgPx" type="PRICE"/>
<field number="7" name="BeginSeqNo" type="SEQNUM"/>
<field number="8" name="BeginString" type="STRING"><value enum="FIX.4.2" description="FIX42"/><value enum="FIX.4.4" description="FIX44"/><value enum="FIXT.1.1" description="FIXT11"/></field>
<field number="9" name="BodyLength" type="LENGTH"/>
<field number="10" name="CheckSum" type="STRING"/>
<field number="11" name="ClOrdID" type="STRING"/>
<field number="12" name="Commission" type="AMT"/>
<field number="13" name="CommType" type="CHAR"><value enum="1" description="PER_UNIT"/><value enum="2" description="PERCENT"/><value enum="3" description="ABSOLUTE"/><value enum="4" description="PERCENTAGE_WAIVED_CASH_DISCOUNT"/><value enum="5" description="PERCENTAGE_WAIVED_ENHANCED_UNITS"/><value enum="6" description="POINTS_PER_BOND_OR_CONTRACT"/><value enum="7" description="BASIS_POINTS"/><value enum="8" description="AMOUNT_PER_CONTRACT"/></field>
<field number="14" name="CumQty" type="QTY"/>
<field number="15" name="Currency" type="CURRENCY"/>
<field number="16" name="EndSeqNo" type="SEQNUM"/>
<field number="17" name="ExecID" type="STRING"/>
<field number="18" name="ExecInst" type="MULTIPLECHARVALUE"><value enum="0" description="STAY_ON_OFFER_SIDE"/><value enum="1" description="NOT_HELD"/><value enum="2" description="WORK"/><value enum="3" description="GO_ALONG"/><value enum="4" description="OVER_THE_DAY"/><value enum="5" description="HELD"/><value enum="6" description="PARTICIPATE_DO_NOT_INITIATE"/><value enum="7" description="STRICT_SCALE"/><value enum="8" description="TRY_TO_SCALE"/><value enum="9" description="STAY_ON_BID_SIDE"/><value enum="A" description="NO_CROSS"/><value enum="B" description="OK_TO_CROSS"/><value enum="C" description="CALL_FIRST"/><value enum="D" description="PERCENT_OF_VOLUME"/><value enum="E" description="DO_NOT_INCREASE"/><value enum="F" description="DO_NOT_REDUCE"/><value enum="G" description="ALL_OR_NONE"/><value enum="H" description="REINSTATE_ON_SYSTEM_FAILURE"/><value enum="I" description="INSTITUTIONS_ONLY"/><value enum="J" description="REINSTATE_ON_TRADING_HALT"/><value enum="K" description="CANCEL_ON_TRADING_HALT"/><value enum="L" description="LAST_PEG"/><value enum="M" description="MID_PRICE_PEG"/><value enum="N" description="NON_NEGOTIABLE"/><value enum="O" description="OPENING_PEG"/><value enum="P" description="MARKET_PEG"/><value enum="Q" description="CANCEL_ON_SYSTEM_FAILURE"/><value enum="R" description="PRIMARY_PEG"/><value enum="S" description="SUSPEND"/><value enum="T" description="FIXED_PEG_TO_LOCAL_BEST_BID_OR_OFFER_AT_TIME_OF_ORDER"/><value enum="U" description="CUSTOMER_DISPLAY_INSTRUCTION"/><value enum="V" description="NETTING"/><value enum="W" description="PEG_TO_VWAP"/><value enum="X" description="TRADE_ALONG"/><value enum="Y" description="TRY_TO_STOP"/><value enum="Z" description="CANCEL_IF_NOT_BEST"/><value enum="a" description="TRAILING_STOP_PEG"/><value enum="b" description="STRICT_LIMIT"/><value enum="c" description="IGNORE_PRICE_VALIDITY_CHECKS"/><value enum="d" description="PEG_TO_LIMIT_PRICE"/><value enum="e" description="WORK_TO_TARGET_STRATEGY"/><value enum="f" description="INTERMARKET_SWEEP"/><value enum="g" description="EXTERNAL_ROUTING_ALLOWED"/><value enum="h" description="EXTERNAL_ROUTING_NOT_ALLOWED"/><value enum="i" description="IMBALANCE_ONLY"/><value enum="j" description="SINGLE_EXECUTION_REQUESTED_FOR_BLOCK_TRADE"/><value enum="k" description="BEST_EXECUTION"/><value enum="l" description="SUSPEND_ON_SYSTEM_FAILURE"/><value enum="m" description="SUSPEND_ON_TRADING_HALT"/><value enum="n" description="REINSTATE_ON_CONNECTION_LOSS"/><value enum="o" description="CANCEL_ON_CONNECTION_LOSS"/><value enum="p" description="SUSPEND_ON_CONNECTION_LOSS"/><value enum="q" description="RELEASE"/><value enum="r" description="EXECUTE_AS_DELTA_NEUTRAL"/><value enum="s" description="EXECUTE_AS_DURATION_NEUTRAL"/><value enum="t" description="EXECUTE_AS_FX_NEUTRAL"/><value enum="u" description="MIN_GUARANTEED_FILL_ELIGIBLE"/><value enum="v" description="BYPASS_NON_DISPLAY_LIQUIDITY"/><value enum="w" description="LOCK"/><value enum="x" description="IGNORE_NOTIONAL_VALUE_CHECKS"/><value enum="y" description="TRD_AT_REF_PX"/><value enum="z" description="ALLOW_FACILITATION"/></field>
<field number="19" name="ExecRefID" type="STRING"/>
<field number="21" name="HandlInst" type="CHAR"><value enum="1" description="AUTOMATED_EXECUTION_NO_INTERVENTION"/><value enum="2" description="AUTOMATED_EXECUTION_INTERVENTION_OK"/><value enum="3" description="MANUAL_ORDER"/></field>
<field number="22" name="SecurityIDSource" type="STRING"><value enum="1" description="CUSIP"/><value enum="2" description="SEDOL"/><value enum="3" description="QUIK"/><value enum="4" description="ISIN_NUMBER"/><value enum="5" description="RIC_CODE"/><value enum="6" description="ISO_CURRENCY_CODE"/><value enum="7" description="ISO_COUNTRY_CODE"/><value enum="8" description="EXCHANGE_SYMBOL"/><value enum="9" description="CONSOLIDATED_TAPE_ASSOCIATION"/><value enum="A" description="BLOOMBERG_SYMBOL"/><value enum="B" description="WERTPAPIER"/><value enum="C" description="DUTCH"/><value enum="D" description="VALOREN"/><value enum="E" description="SICOVAM"/><value enum="F" description="BELGIAN"/><value enum="G" description="COMMON"/><value enum="H" description="CLEARING_HOUSE"/><value enum="I" description="ISDA_FP_ML_SPECIFICATION"/><value enum="J" description="OPTION_PRICE_REPORTING_AUTHORITY"/><value enum="K" description="ISDA_FP_MLURL"/><value enum="L" description="LETTER_OF_CREDIT"/><value enum="M" description="MARKETPLACE_ASSIGNED_IDENTIFIER"/><value enum="N" description="MARKIT_RED_ENTITY_CLIP"/><value enum="P" description="MARKIT_RED_PAIR_CLIP"/><value enum="Q" description="CFTC_COMMODITY_CODE"/><value enum="R" description="ISDA_COMMODITY_REFERENCE_PRICE"/><value enum="S" description="FINANCIAL_INSTRUMENT_GLOBAL_IDENTIFIER"/><value enum="T" description="LEGAL_ENTITY_IDENTIFIER"/><value enum="U" description="SYNTHETIC"/><value enum="V" description="FIDESSA_INSTRUMENT_MNEMONIC"/><value enum="W" description="INDEX_NAME"/><value enum="X" description="UNIFORM_SYMBOL"/><value enum="Y" description="DIGITAL_TOKEN_IDENTIFIER"/></field>
<field number="23" name="IOIID" type="STRING"/>
<field number="25" name="IOIQltyInd" type="CHAR"><value enum="H" description="HIGH"/><value enum="L" description="LOW"/><value enum="M" description="MEDIUM"/></field>
<field number="26" name="IOIRefID" type="STRING"/>
<field number="27" name="IOIQty" type="STRING"/>
<field number="28" name="IOITransType" type="CHAR"><value enum="N" description="NEW"/><value enum="C" description="CANCEL"/><value enum="R" description="REPLACE"/></field>
<field number="29" name="LastCapacity" type="CHAR"><value enum="1" description="AGENT"/><value enum="2" description="CROSS_AS_AGENT"/><value enum="3" description="CROSS_AS_PRINCIPAL"/><value enum="4" description="PRINCIPAL"/><value enum="5" description="RISKLESS_PRINCIPAL"/></field>
<field number="30" name="LastMkt" type="EXCHANGE"/>
<field number="31" name="LastPx" type="PRICE"/>
<field number="32" name="LastQty" type="QTY"/>
<field number="33" name="NoLinesOfText" type="NUMINGROUP"/>
<field number="34" name="MsgSeqNum" type="SEQNUM"/>
<field number="35" name="MsgType" type="STRING"/>
<field number="36" name="NewSeqNo" type="SEQNUM"/>
<field number="37" name="OrderID" type="STRING"/>
<field number="38" name="OrderQty" type="QTY"/>
<field number="39" name="OrdStatus" type="CHAR"><value enum="0" description="NEW"/><value enum="1" description="PARTIALLY_FILLED"/><value enum="2" description="FILLED"/><value enum="3" description="DONE_FOR_DAY"/><value enum="4" description="CANCELED"/><value enum="5" description="REPLACED"/><value enum="6" description="PENDING_CANCEL"/><value enum="7" description="STOPPED"/><value enum="8" description="REJECTED"/><value enum="9" description="SUSPENDED"/><value enum="A" description="PENDING_NEW"/><value enum="B" description="CALCULATED"/><value enum="C" description="EXPIRED"/><value enum="D" description="ACCEPTED_FOR_BIDDING"/><value enum="E" description="PENDING_REPLACE"/></field>
<field number="40" name="OrdType" type="CHAR"><value enum="1" description="MARKET"/><value enum="2" description="LIMIT"/><value enum="3" description="STOP"/><value enum="4" description="STOP_LIMIT"/><value enum="5" description="MARKET_ON_CLOSE"/><value enum="6" description="WITH_OR_WITHOUT"/><value enum="7" description="LIMIT_OR_BETTER"/><value enum="8" description="LIMIT_WITH_OR_WITHOUT"/><value enum="9" description="ON_BASIS"/><value enum="A" description="ON_CLOSE"/><value enum="B" description="LIMIT_ON_CLOSE"/><value enum="C" description="FOREX_MARKET"/><value enum="D" description="PREVIOUSLY_QUOTED"/><value enum="E" description="PREVIOUSLY_INDICATED"/><value enum="F" description="FOREX_LIMIT"/><value enum="G" description="FOREX_SWAP"/><value enum="H" description="FOREX_PREVIOUSLY_QUOTED"/><value enum="I" description="FUNARI"/><value enum="J" description="MARKET_IF_TOUCHED"/><value enum="K" description="MARKET_WITH_LEFT_OVER_AS_LIMIT"/><value enum="L" description="PREVIOUS_FUND_VALUATION_POINT"/><value enum="M" description="NEXT_FUND_VALUATION_POINT"/><value enum="P" description="PEGGED"/><value enum="Q" description="COUNTER_ORDER_SELECTION"/><value enum="R" description="STOP_ON_BID_OR_OFFER"/><value enum="S" description="STOP_LIMIT_ON_BID_OR_OFFER"/></field>
<field number="41" name="OrigClOrdID" type="STRING"/>
<field number="42" name="OrigTime" type="UTCTIMESTAMP"/>
<field number="43" name="PossDupFlag" type="BOOLEAN"/>
<field number="44" name="Price" type="PRICE"/>
<field number="45" name="RefSeqNum" type="SEQNUM"/>
<field number="48" name="SecurityID" type="STRING"/>
<field number="49" name="SenderCompID" type="STRING"/>
<field number="50" name="SenderSubID" type="STRING"/>
<field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
<field number="54" name="Side" type="CHAR"><value enum="1" description="BUY"/><value enum="2" description="SELL"/><value enum="3" description="BUY_MINUS"/><value enum="4" description="SELL_PLUS"/><value enum="5" description="SELL_SHORT"/><value enum="6" description="SELL_SHORT_EXEMPT"/><value enum="7" description="UNDISCLOSED"/><value enum="8" description="CROSS"/><value enum="9" description="CROSS_SHORT"/><value enum="A" description="CROSS_SHORT_EXEMPT"/><value enum="B" description="AS_DEFINED"/><value enum="C" description="OPPOSITE"/><value enum="D" description="SUBSCRIBE"/><value enum="E" description="REDEEM"/><value enum="F" description="LEND"/><value enum="G" description="BORROW"/><value enum="H" description="SELL_UNDISCLOSED"/></field>
<field number="55" name="Symbol" type="STRING"/>
<field number="56" name="TargetCompID" type="STRING"/>
<field number="57" name="TargetSubID" type="STRING"/>
<field number="58" name="Text" type="STRING"/>
<field number="59" name="TimeInForce" type="CHAR"><value enum="0" description="DAY"/><value enum="1" description="GOOD_TILL_CANCEL"/><value enum="2" description="AT_THE_OPENING"/><value enum="3" description="IMMEDIATE_OR_CANCEL"/><value enum="4" description="FILL_OR_KILL"/><value enum="5" description="GOOD_TILL_CROSSING"/><value enum="6" description="GOOD_TILL_DATE"/><value enum="7" description="AT_THE_CLOSE"/><value enum="8" description="GOOD_THROUGH_CROSSING"/><value enum="9" description="AT_CROSSING"/><value enum="A" description="GOOD_FOR_TIME"/><value enum="B" description="GOOD_FOR_AUCTION"/><value enum="C" description="GOOD_FOR_MONTH"/></field>
<field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
<field number="61" name="Urgency" type="CHAR"><value enum="0" description="NORMAL"/><value enum="1" description="FLASH"/><value enum="2" description="BACKGROUND"/></field>
<field number="62" name="ValidUntilTime" type="UTCTIMESTAMP"/>
<field number="63" name="SettlType" type="STRING"><value enum="0" description="REGULAR"/><value enum="1" description="CASH"/><value enum="2" description="NEXT_DAY"/><value enum="3" description="TPLUS2"/><value enum="4" description="TPLUS3"/><value enum="5" description="TPLUS4"/><value enum="6" description="FUTURE"/><value enum="7" description="WHEN_AND_IF_ISSUED"/><value enum="8" description="SELLERS_OPTION"/><value enum="9" description="TPLUS5"/><value enum="B" description="BROKEN_DATE"/><value enum="C" description="FX_SPOT_NEXT_SETTLEMENT"/></field>
<field number="64" name="SettlDate" type="LOCALMKTDATE"/>
<field number="65" name="SymbolSfx" type="STRING"><value enum="CD" description="EUCP_WITH_LUMP_SUM_INTEREST"/><value enum="WI" description="WHEN_ISSUED"/></field>
<field number="66" name="ListID" type="STRING"/>
<field number="70" name="AllocID" type="STRING"/>
<field number="73" name="NoOrders" type="NUMINGROUP"/>
<field number="75" name="TradeDate" type="LOCALMKTDATE"/>
<field number="77" name="PositionEffect" type="CHAR"><value enum="C" description="CLOSE"/><value enum="F" description="FIFO"/><value enum="O" description="OPEN"/><value enum="R" description="ROLLED"/><value enum="N" description="CLOSE_BUT_NOTIFY_ON_OPEN"/><value enum="D" description="DEFAULT"/></field>
<field number="78" name="NoAllocs" type="NUMINGROUP"/>
<field number="79" name="AllocAccount" type="STRING"/>
<field number="80" name="AllocQty" type="QTY"/>
<field number="81" name="ProcessCode" type="CHAR"><value enum="0" description="REGULAR"/><value enum="1" description="SOFT_DOLLAR"/><value enum="2" description="STEP_IN"/><value enum="3" description="STEP_OUT"/><value enum="4" description="SOFT_DOLLAR_STEP_IN"/><value enum="5" description="SOFT_DOLLAR_STEP_OUT"/><value enum="6" description="PLAN_SPONSOR"/></field>
<field number="83" name="RptSeq" type="INT"/>
<field number="84" name="CxlQty" type="QTY"/>
<field number="89" name="Signature" type="DATA"/>
<field number="90" name="SecureDataLen" type="LENGTH"/>
<field number="91" name="SecureData" type="DATA"/>
<field number="93" name="SignatureLength" type="LENGTH"/>
<field number="95" name="RawDataLength" type="LENGTH"/>
<field number="96" name="RawData" type="DATA"/>
<field number="97" name="PossResend" type="BOOLEAN"/>
<field number="98" name="EncryptMethod" type="INT"><value enum="0" description="NONE"/><value enum="1" description="PKCS"/><value enum="2" description="DES"/><value enum="3" description="PKCSDES"/><value enum="4" description="PGPDES"/><value enum="5" description="PGPDESMD5"/><value enum="6" description="PEM"/></field>
<field number="99" name="StopPx" type="PRICE"/>
<field number="100" name="ExDestination" type="EXCHANGE"/>
<field number="102" name="CxlRejReason" type="INT"><value enum="0" description="TOO_LATE_TO_CANCEL"/><value enum="1" description="UNKNOWN_ORDER"/><value enum="2" description="BROKER_CREDIT"/><value enum="3" description="ORDER_ALREADY_IN_PENDING_STATUS"/><value enum="4" description="UNABLE_TO_PROCESS_ORDER_MASS_CANCEL_REQUEST"/><value enum="5" description="ORIG_ORD_MOD_TIME"/><value enum="6" description="DUPLICATE_CL_ORD_ID"/><value enum="7" description="PRICE_EXCEEDS_CURRENT_PRICE"/><value enum="8" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND"/><value enum="18" description="INVALID_PRICE_INCREMENT"/><value enum="99" description="OTHER"/></field>
<field number="103" name="OrdRejReason" type="INT"><value enum="0" description="BROKER_CREDIT"/><value enum="1" description="UNKNOWN_SYMBOL"/><value enum="2" description="EXCHANGE_CLOSED"/><value enum="3" description="ORDER_EXCEEDS_LIMIT"/><value enum="4" description="TOO_LATE_TO_ENTER"/><value enum="5" description="UNKNOWN_ORDER"/><value enum="6" description="DUPLICATE_ORDER"/><value enum="7" description="DUPLICATE_OF_AVERBALLY_COMMUNICATED_ORDER"/><value enum="8" description="STALE_ORDER"/><value enum="9" description="TRADE_ALONG_REQUIRED"/><value enum="10" description="INVALID_INVESTOR_ID"/><value enum="11" description="UNSUPPORTED_ORDER_CHARACTERISTIC"/><value enum="12" description="SURVEILLANCE_OPTION"/><value enum="13" description="INCORRECT_QUANTITY"/><value enum="14" description="INCORRECT_ALLOCATED_QUANTITY"/><value enum="15" description="UNKNOWN_ACCOUNT"/><value enum="16" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND"/><value enum="18" description="INVALID_PRICE_INCREMENT"/><value enum="19" description="REFERENCE_PRICE_NOT_AVAILABLE"/><value enum="20" description="NOTIONAL_VALUE_EXCEEDS_THRESHOLD"/><value enum="21" description="ALGORITHM_RISK_THRESHOLD_BREACHED"/><value enum="22" description="SHORT_SELL_NOT_PERMITTED"/><value enum="23" description="SHORT_SELL_SECURITY_PRE_BORROW_RESTRICTION"/><value enum="24" description="SHORT_SELL_ACCOUNT_PRE_BORROW_RESTRICTION"/><value enum="25" description="INSUFFICIENT_CREDIT_LIMIT"/><value enum="26" description="EXCEEDED_CLIP_SIZE_LIMIT"/><value enum="27" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT"/><value enum="28" description="EXCEEDED_DV01_PV01_LIMIT"/><value enum="29" description="EXCEEDED_CS01_LIMIT"/><value enum="99" description="OTHER"/></field>
<field number="104" name="IOIQualifier" type="CHAR"><value enum="A" description="ALL_OR_NONE"/><value enum="B" description="MARKET_ON_CLOSE"/><value enum="C" description="AT_THE_CLOSE"/><value enum="D" description="VWAP"/><value enum="E" description="AXE"/><value enum="F" description="AXE_ON_BID"/><value enum="G" description="AXE_ON_OFFER"/><value enum="H" description="CLIENT_NATURAL_WORKING"/><value enum="I" description="IN_TOUCH_WITH"/><value enum="J" description="POSITION_WANTED"/><value enum="K" description="MARKET_MAKING"/><value enum="L" description="LIMIT"/><value enum="M" description="MORE_BEHIND"/><value enum="N" description="CLIENT_NATURAL_BLOCK"/><value enum="O" description="AT_THE_OPEN"/><value enum="P" description="TAKING_APOSITION"/><value enum="Q" description="AT_THE_MARKET"/><value enum="R" description="READY_TO_TRADE"/><value enum="S" description="PORTFOLIO_SHOWN"/><value enum="T" description="THROUGH_THE_DAY"/><value enum="U" description="UNWIND"/><value enum="V" description="VERSUS"/><value enum="W" description="INDICATION"/><value enum="X" description="CROSSING_OPPORTUNITY"/><value enum="Y" description="AT_THE_MIDPOINT"/><value enum="Z" description="PRE_OPEN"/><value enum="1" description="QUANTITY_NEGOTIABLE"/><value enum="2" description="ALLOW_LATE_BIDS"/><value enum="3" description="IMMEDIATE_OR_COUNTER"/><value enum="4" description="AUTO_TRADE"/><value enum="a" description="AUTOMATIC_SPOT"/><value enum="b" description="PLATFORM_CALCULATED_SPOT"/><value enum="c" description="OUTSIDE_SPREAD"/><value enum="d" description="DEFERRED_SPOT"/><value enum="n" description="NEGOTIATED_SPOT"/></field>
<field number="106" name="Issuer" type="STRING"/>
<field number="107" name="SecurityDesc" type="STRING"/>
<field number="108" name="HeartBtInt" type="INT"/>
<field number="110" name="MinQty" type="QTY"/>
<field number="111" name="MaxFloor" type="QTY"/>
<field number="112" name="TestReqID" type="STRING"/>
<field number="113" name="ReportToExch" type="BOOLEAN"/>
<field number="114" name="LocateReqd" type="BOOLEAN"/>
<field number="115" name="OnBehalfOfCompID" type="STRING"/>
<field number="116" name="OnBehalfOfSubID" type="STRING"/>
<field number="117" name="QuoteID" type="STRING"/>
<field number="118" name="NetMoney" type="AMT"/>
<field number="119" name="SettlCurrAmt" type="AMT"/>
<field number="120" name="SettlCurrency" type="CURRENCY"/>
<field number="121" name="ForexReq" type="BOOLEAN"/>
<field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
<field number="123" name="GapFillFlag" type="BOOLEAN"/>
<field number="126" name="ExpireTime" type="UTCTIMESTAMP"/>
<field number="127" name="DKReason" type="CHAR"><value enum="A" description="UNKNOWN_SYMBOL"/><value enum="B" description="WRONG_SIDE"/><value enum="C" description="QUANTITY_EXCEEDS_ORDER"/><value enum="D" description="NO_MATCHING_ORDER"/><value enum="E" description="PRICE_EXCEEDS_LIMIT"/><value enum="F" description="CALCULATION_DIFFERENCE"/><value enum="G" description="NO_MATCHING_EXECUTION_REPORT"/><value enum="Z" description="OTHER"/></field>
<field number="128" name="DeliverToCompID" type="STRING"/>
<field number="129" name="DeliverToSubID" type="STRING"/>
<field number="130" name="IOINaturalFlag" type="BOOLEAN"/>
<field number="131" name="QuoteReqID" type="STRING"/>
<field number="132" name="BidPx" type="PRICE"/>
<field number="133" name="OfferPx" type="PRICE"/>
<field number="134" name="BidSize" type="QTY"/>
<field number="135" name="OfferSize" type="QTY"/>
<field number="136" name="NoMiscFees" type="NUMINGROUP"/>
<field number="137" name="MiscFeeAmt" type="AMT"/>
<field number="138" name="MiscFeeCurr" type="CURRENCY"/>
<field number="139" name="MiscFeeType" type="STRING"><value enum="1" description="REGULATORY"/><value enum="2" description="TAX"/><value enum="3" description="LOCAL_COMMISSION"/><value enum="4" description="EXCHANGE_FEES"/><value enum="5" description="STAMP"/><value enum="6" description="LEVY"/><value enum="7" description="OTHER"/><value enum="8" description="MARKUP"/><value enum="9" description="CONSUMPTION_TAX"/><value enum="10" description="PER_TRANSACTION"/><value enum="11" description="CONVERSION"/><value enum="12" description="AGENT"/><value enum="13" description="TRANSFER_FEE"/><value enum="14" description="SECURITY_LENDING"/><value enum="15" description="TRADE_REPORTING"/><value enum="16" description="TAX_ON_PRINCIPAL_AMOUNT"/><value enum="17" description="TAX_ON_ACCRUED_INTEREST_AMOUNT"/><value enum="18" description="NEW_ISSUANCE_FEE"/><value enum="19" description="SERVICE_FEE"/><value enum="20" description="ODD_LOT_FEE"/><value enum="21" description="AUCTION_FEE"/><value enum="22" description="VALUE_ADDED_TAX"/><value enum="23" description="SALES_TAX"/><value enum="24" description="EXECUTION_FEE"/><value enum="25" description="ORDER_ENTRY_FEE"/><value enum="26" description="ORDER_MODIFICATION_FEE"/><value enum="27" description="ORDERS_CANCELLATION_FEE"/><value enum="28" description="MARKET_DATA_ACCESS_FEE"/><value enum="29" description="MARKET_DATA_TERMINAL_FEE"/><value enum="30" description="MARKET_DATA_VOLUME_FEE"/><value enum="31" description="CLEARING_FEE"/><value enum="32" description="SETTLEMENT_FEE"/><value enum="33" description="REBATES"/><value enum="34" description="DISCOUNTS"/><value enum="35" description="PAYMENTS"/><value enum="36" description="NON_MONETARY_PAYMENTS"/></field>
<field number="140" name="PrevClosePx" type="PRICE"/>
<field number="141" name="ResetSeqNumFlag" type="BOOLEAN"/>
<field number="142" name="SenderLocationID" type="STRING"/>
<field number="143" name="TargetLocationID" type="STRING"/>
<field number="144" name="OnBehalfOfLocationID" type="STRING"/>
<field number="145" name="DeliverToLocationID" type="STRING"/>
<field number="146" name="NoRelatedSym" type="NUMINGROUP"/>
<field number="148" name="Headline" type="STRING"/>
<field number="149" name="URLLink" type="STRING"/>
<field number="150" name="ExecType" type="CHAR"><value enum="0" description="NEW"/><value enum="3" description="DONE_FOR_DAY"/><value enum="4" description="CANCELED"/><value enum="5" description="REPLACED"/><value enum="6" description="PENDING_CANCEL"/><value enum="7" description="STOPPED"/><value enum="8" description="REJECTED"/><value enum="9" description="SUSPENDED"/><value enum="A" description="PENDING_NEW"/><value enum="B" description="CALCULATED"/><value enum="C" description="EXPIRED"/><value enum="D" description="RESTATED"/><value enum="E" description="PENDING_REPLACE"/><value enum="F" description="TRADE"/><value enum="G" description="TRADE_CORRECT"/><value enum="H" description="TRADE_CANCEL"/><value enum="I" description="ORDER_STATUS"/><value enum="J" description="TRADE_IN_ACLEARING_HOLD"/><value enum="K" description="TRADE_HAS_BEEN_RELEASED_TO_CLEARING"/><value enum="L" description="TRIGGERED_OR_ACTIVATED_BY_SYSTEM"/><value enum="M" description="LOCKED"/><value enum="N" description="RELEASED"/></field>
<field number="151" name="LeavesQty" type="QTY"/>
<field number="152" name="CashOrderQty" type="QTY"/>
<field number="155" name="SettlCurrFxRate" type="FLOAT"/>
<field number="156" name="SettlCurrFxRateCalc" type="CHAR"><value enum="M" description="MULTIPLY"/><value enum="D" description="DIVIDE"/></field>
<field number="157" name="NumDaysInterest" type="INT"/>
<field number="158" name="AccruedInterestRate" type="PERCENTAGE"/>
<field number="159" name="AccruedInterestAmt" type="AMT"/>
<field number="161" name="AllocText" type="STRING"/>
<field number="167" name="SecurityType" type="STRING"><value enum="UST" description="US_TREASURY_NOTE_OLD"/><value enum="USTB" description="US_TREASURY_BILL_OLD"/><value enum="EUSUPRA" description="EURO_SUPRANATIONAL_COUPONS"/><value enum="FAC" description="FEDERAL_AGENCY_COUPON"/><value enum="FADN" description="FEDERAL_AGENCY_DISCOUNT_NOTE"/><value enum="PEF" description="PRIVATE_EXPORT_FUNDING"/><value enum="SUPRA" description="USD_SUPRANATIONAL_COUPONS"/><value enum="CORP" description="CORPORATE_BOND"/><value enum="CPP" description="CORPORATE_PRIVATE_PLACEMENT"/><value enum="CB" description="CONVERTIBLE_BOND"/><value enum="DUAL" description="DUAL_CURRENCY"/><value enum="EUCORP" description="EURO_CORPORATE_BOND"/><value enum="EUFRN" description="EURO_CORPORATE_FLOATING_RATE_NOTES"/><value enum="FRN" description="US_CORPORATE_FLOATING_RATE_NOTES"/><value enum="XLINKD" description="INDEXED_LINKED"/><value enum="STRUCT" description="STRUCTURED_NOTES"/><value enum="YANK" description="YANKEE_CORPORATE_BOND"/><value enum="DIMSUMCORP" description="OFFSHORE_ISSUED_CHINESE_YUAN_CORPORATE_BOND"/><value enum="PRCORP" description="PREFERRED_CORPORATE_BOND"/><value enum="FOR" description="FOREIGN_EXCHANGE_CONTRACT"/><value enum="FXNDF" description="NON_DELIVERABLE_FORWARD"/><value enum="FXSPOT" description="FX_SPOT"/><value enum="FXFWD" description="FX_FORWARD"/><value enum="FXSWAP" description="FX_SWAP"/><value enum="FXNDS" description="NON_DELIVERABLE_SWAP"/><value enum="FXBN" description="FX_BANK_NOTE"/><value enum="FXDN" description="FOREIGN_CURRENCY_DISCOUNT_NOTE"/><value enum="CAP" description="CAP"/><value enum="CDS" description="CREDIT_DEFAULT_SWAP"/><value enum="CLLR" description="COLLAR"/><value enum="CMDTYSWAP" description="COMMODITY_SWAP"/><value enum="EXOTIC" description="EXOTIC"/><value enum="OOC" description="OPTIONS_ON_COMBO"/><value enum="FLR" description="FLOOR"/><value enum="FRA" description="FRA"/><value enum="FUT" description="FUTURE"/><value enum="FWD" description="DERIVATIVE_FORWARD"/><value enum="IRS" description="INTEREST_RATE_SWAP"/><value enum="TRS" description="TOTAL_RETURN_SWAP"/><value enum="LOANLEASE" description="LOAN_LEASE"/><value enum="OOF" description="OPTIONS_ON_FUTURES"/><value enum="OOP" description="OPTIONS_ON_PHYSICAL"/><value enum="OPT" description="OPTION"/><value enum="SPOTFWD" description="SPOT_FORWARD"/><value enum="SWAPTION" description="SWAP_OPTION"/><value enum="XMISSION" description="TRANSMISSION"/><value enum="INDEX" description="INDEX"/><value enum="BDBSKT" description="BOND_BASKET"/><value enum="CFD" description="CONTRACT_FOR_DIFFERENCE"/><value enum="CRLTNSWAP" description="CORRELATION_SWAP"/><value enum="DVDNDSWAP" description="DIVIEND_SWAP"/><value enum="EQBSKT" description="EQUITY_BASKET"/><value enum="EQFWD" description="EQUITY_FORWARD"/><value enum="RTRNSWAP" description="RETURN_SWAP"/><value enum="VARSWAP" description="VARIANCE_SWAP"/><value enum="PRTFLIOSWAP" description="PORTFOLIO_SWAPS"/><value enum="FUTSWAP" description="FUTURES_ON_ASWAP"/><value enum="FWDSWAP" description="FORWARDS_ON_ASWAP"/><value enum="FWDFRTAGMT" description="FORWARD_FREIGHT_AGREEMENT"/><value enum="SPREADBET" description="SPREAD_BETTING"/><value enum="ETC" description="EXCHANGE_TRADED_COMMODITY"/><value enum="CS" description="COMMON_STOCK"/><value enum="PS" description="PREFERRED_STOCK"/><value enum="DR" description="DEPOSITORY_RECEIPTS"/><value enum="REPO" description="REPURCHASE"/><value enum="FORWARD" description="FORWARD"/><value enum="BUYSELL" description="BUY_SELLBACK"/><value enum="SECLOAN" description="SECURITIES_LOAN"/><value enum="SECPLEDGE" description="SECURITIES_PLEDGE"/><value enum="DVPLDG" description="DELIVERY_VERSUS_PLEDGE"/><value enum="COLLBSKT" description="COLLATERAL_BASKET"/><value enum="SFP" description="STRUCTURED_FINANCE_PRODUCT"/><value enum="MRGNLOAN" description="MARGIN_LOAN"/><value enum="BRADY" description="BRADY_BOND"/><value enum="CAN" description="CANADIAN_TREASURY_NOTES"/><value enum="CTB" description="CANADIAN_TREASURY_BILLS"/><value enum="EUSOV" description="EURO_SOVEREIGNS"/><value enum="PROV" description="CANADIAN_PROVINCIAL_BONDS"/><value enum="TB" description="TREASURY_BILL"/><value enum="TBOND" description="US_TREASURY_BOND"/><value enum="TINT" description="INTEREST_STRIP_FROM_ANY_BOND_OR_NOTE"/><value enum="TBILL" description="US_TREASURY_BILL"/><value enum="TIPS" description="TREASURY_INFLATION_PROTECTED_SECURITIES"/><value enum="TCAL" description="PRINCIPAL_STRIP_OF_ACALLABLE_BOND_OR_NOTE"/><value enum="TPRN" description="PRINCIPAL_STRIP_FROM_ANON_CALLABLE_BOND_OR_NOTE"/><value enum="TNOTE" description="US_TREASURY_NOTE"/><value enum="DIMSUMSOV" description="OFFSHORE_ISSUED_CHINESE_YUAN_SOVEREIGN_BOND"/><value enum="SOV" description="SOVEREIGN_BOND"/><value enum="TFRN" description="US_TREASURY_FLOATING_RATE_NOTE"/><value enum="TERM" description="TERM_LOAN"/><value enum="RVLV" description="REVOLVER_LOAN"/><value enum="RVLVTRM" description="REVOLVER"/><value enum="BRIDGE" description="BRIDGE_LOAN"/><value enum="LOFC" description="LETTER_OF_CREDIT"/><value enum="SWING" description="SWING_LINE_FACILITY"/><value enum="DINP" description="DEBTOR_IN_POSSESSION"/><value enum="DEFLTED" description="DEFAULTED"/><value enum="WITHDRN" description="WITHDRAWN"/><value enum="REPLACD" description="REPLACED"/><value enum="MATURED" description="MATURED"/><value enum="AMENDED" description="AMENDED"/><value enum="RETIRED" description="RETIRED"/><value enum="BA" description="BANKERS_ACCEPTANCE"/><value enum="BDN" description="BANK_DEPOSITORY_NOTE"/><value enum="BN" description="BANK_NOTES"/><value enum="BOX" description="BILL_OF_EXCHANGES"/><value enum="CAMM" description="CANADIAN_MONEY_MARKETS"/><value enum="CD" description="CERTIFICATE_OF_DEPOSIT"/><value enum="CL" description="CALL_LOANS"/><value enum="CP" description="COMMERCIAL_PAPER"/><value enum="DN" description="DEPOSIT_NOTES"/><value enum="EUCD" description="EURO_CERTIFICATE_OF_DEPOSIT"/><value enum="EUCP" description="EURO_COMMERCIAL_PAPER"/><value enum="LQN" description="LIQUIDITY_NOTE"/><value enum="MTN" description="MEDIUM_TERM_NOTES"/><value enum="ONITE" description="OVERNIGHT"/><value enum="PN" description="PROMISSORY_NOTE"/><value enum="STN" description="SHORT_TERM_LOAN_NOTE"/><value enum="PZFJ" description="PLAZOS_FIJOS"/><value enum="SLQN" description="SECURED_LIQUIDITY_NOTE"/><value enum="TD" description="TIME_DEPOSIT"/><value enum="TLQN" description="TERM_LIQUIDITY_NOTE"/><value enum="XCN" description="EXTENDED_COMM_NOTE"/><value enum="YCD" description="YANKEE_CERTIFICATE_OF_DEPOSIT"/><value enum="BAB" description="BANK_ACCEPTED_BILL"/><value enum="BNST" description="SHORT_TERM_BANK_NOTE"/><value enum="CLCP" description="CALLABLE_COMMERCIAL_PAPER"/><value enum="CN" description="COMMERCIAL_NOTE"/><value enum="CPIB" description="INTEREST_BEARING_COMMERCIAL_PAPER"/><value enum="EUMTN" description="EURO_MEDIUM_TERM_NOTE"/><value enum="EUNCP" description="EURO_NEGOTIABLE_COMMERCIAL_PAPER"/><value enum="EUSTLQN" description="EURO_STRUCTURED_LIQUIDITY_NOTE"/><value enum="EUTD" description="EURO_TIME_DEPOSIT"/><value enum="JCD" description="JUMBO_CERTIFICATE_OF_DEPOSIT"/><value enum="MMF" description="MONEY_MARKET_FUND"/><value enum="MN" description="MASTER_NOTE"/><value enum="NCD" description="NEGOTIABLE_CERTIFICATE_OF_DEPOSIT"/><value enum="NCP" description="NEGOTIABLE_COMMERCIAL_PAPER"/><value enum="RCD" description="RETAIL_CERTIFICATE_OF_DEPOSIT"/><value enum="TDR" description="TERM_DEPOSIT_RECEIPT"/><value enum="ABS" description="ASSET_BACKED_SECURITIES"/><value enum="CMB" description="CANADIAN_MORTGAGE_BONDS"/><value enum="CMBS" description="CORP"/><value enum="CMO" description="COLLATERALIZED_MORTGAGE_OBLIGATION"/><value enum="IET" description="IOETTE_MORTGAGE"/><value enum="MBS" description="MORTGAGE_BACKED_SECURITIES"/><value enum="MIO" description="MORTGAGE_INTEREST_ONLY"/><value enum="MPO" description="MORTGAGE_PRINCIPAL_ONLY"/><value enum="MPP" description="MORTGAGE_PRIVATE_PLACEMENT"/><value enum="MPT" description="MISCELLANEOUS_PASS_THROUGH"/><value enum="PFAND" description="PFANDBRIEF"/><value enum="TBA" description="TO_BE_ANNOUNCED"/><value enum="AN" description="OTHER_ANTICIPATION_NOTES"/><value enum="COFO" description="CERTIFICATE_OF_OBLIGATION"/><value enum="COFP" description="CERTIFICATE_OF_PARTICIPATION"/><value enum="GO" description="GENERAL_OBLIGATION_BONDS"/><value enum="MT" description="MANDATORY_TENDER"/><value enum="RAN" description="REVENUE_ANTICIPATION_NOTE"/><value enum="REV" description="REVENUE_BONDS"/><value enum="SPCLA" description="SPECIAL_ASSESSMENT"/><value enum="SPCLO" description="SPECIAL_OBLIGATION"/><value enum="SPCLT" description="SPECIAL_TAX"/><value enum="TAN" description="TAX_ANTICIPATION_NOTE"/><value enum="TAXA" description="TAX_ALLOCATION"/><value enum="TECP" description="TAX_EXEMPT_COMMERCIAL_PAPER"/><value enum="TMCP" description="TAXABLE_MUNICIPAL_CP"/><value enum="TRAN" description="TAX_REVENUE_ANTICIPATION_NOTE"/><value enum="VRDN" description="VARIABLE_RATE_DEMAND_NOTE"/><value enum="WAR" description="WARRANT"/><value enum="MCPIB" description="MUNICIPAL_INTEREST_BEARING_COMMERCIAL_PAPER"/><value enum="TMB" description="TAXABLE_MUNICIPAL_BOND"/><value enum="VRDO" description="VARIABLE_RATE_DEMAND_OBLIGATION"/><value enum="MF" description="MUTUAL_FUND"/><value enum="MLEG" description="MULTILEG_INSTRUMENT"/><value enum="NONE" description="NO_SECURITY_TYPE"/><value enum="?" description="WILDCARD"/><value enum="CASH" description="CASH"/><value enum="Other" description="OTHER"/><value enum="ETN" description="EXCHANGE_TRADED_NOTE"/><value enum="SECDERIV" description="SECURITIZED_DERIVATIVE"/><value enum="ETF" description="EXCHANGE_TRADED_FUND"/><value enum="DIGITAL" description="DIGITAL_ASSET"/></field>
<field number="168" name="EffectiveTime" type="UTCTIMESTAMP"/>
<field number="169" name="StandInstDbType" type="INT"><value enum="0" description="OTHER"/><value enum="1" description="DTCSID"/><value enum="2" description="THOMSON_ALERT"/><value enum="3" description="AGLOBAL_CUSTODIAN"/><value enum="4" description="ACCOUNT_NET"/></field>
<field number="170" name="StandInstDbName" type="STRING"/>
<field number="171" name="StandInstDbID" type="STRING"/>
<field number="188" name="BidSpotRate" type="PRICE"/>
<field number="189" name="BidForwardPoints" type="PRICEOFFSET"/>
<field number="190" name="OfferSpotRate" type="PRICE"/>
<field number="191" name="OfferForwardPoints" type="PRICEOFFSET"/>
<field number="192" name="OrderQty2" type="QTY"/>
<field number="193" name="SettlDate2" type="LOCALMKTDATE"/>
<field number="194" name="LastSpotRate" type="PRICE"/>
<field number="195" name="LastForwardPoints" type="PRICEOFFSET"/>
<field number="198" name="SecondaryOrderID" type="STRING"/>
<field number="199" name="NoIOIQualifiers" type="NUMINGROUP"/>
<field number="200" name="MaturityMonthYear" type="MONTHYEAR"/>
<field number="201" name="PutOrCall" type="INT"><value enum="0" description="PUT"/><value enum="1" description="CALL"/><value enum="2" description="OTHER"/><value enum="3" description="CHOOSER"/></field>
<field number="202" name="StrikePrice" type="PRICE"/>
<field number="203" name="CoveredOrUncovered" type="INT"><value enum="0" description="COVERED"/><value enum="1" description="UNCOVERED"/></field>
<field number="206" name="OptAttribute" type="CHAR"/>
<field number="207" name="SecurityExchange" type="EXCHANGE"/>
<field number="209" name="AllocHandlInst" type="INT"><value enum="1" description="MATCH"/><value enum="2" description="FORWARD"/><value enum="3" description="FORWARD_AND_MATCH"/><value enum="4" description="AUTO_CLAIM_GIVE_UP"/></field>
<field number="210" name="MaxShow" type="QTY"/>
<field number="211" name="PegOffsetValue" type="FLOAT"/>
<field number="212" name="XmlDataLen" type="LENGTH"/>
<field number="213" name="XmlData" type="XMLDATA"/>
<field number="215" name="NoRoutingIDs" type="NUMINGROUP"/>
<field number="216" name="RoutingType" type="INT"><value enum="1" description="TARGET_FIRM"/><value enum="2" description="TARGET_LIST"/><value enum="3" description="BLOCK_FIRM"/><value enum="4" description="BLOCK_LIST"/><value enum="5" description="TARGET_PERSON"/><value enum="6" description="BLOCK_PERSON"/></field>
<field number="217" name="RoutingID" type="STRING"/>
<field number="218" name="Spread" type="PRICEOFFSET"/>
<field number="220" name="BenchmarkCurveCurrency" type="CURRENCY"/>
<field number="221" name="BenchmarkCurveName" type="STRING"><value enum="EONIA" description="EONIA"/><value enum="EUREPO" description="EUREPO"/><value enum="Euribor" description="EURIBOR"/><value enum="FutureSWAP" description="FUTURE_SWAP"/><value enum="LIBID" description="LIBID"/><value enum="LIBOR" description="LIBOR"/><value enum="MuniAAA" description="MUNI_AAA"/><value enum="OTHER" description="OTHER"/><value enum="Pfandbriefe" description="PFANDBRIEFE"/><value enum="SONIA" description="SONIA"/><value enum="SWAP" description="SWAP"/><value enum="Treasury" description="TREASURY"/><value enum="FEDEFF" description="FED_FUND_RATE_EFFECTIVE"/><value enum="FEDOPEN" description="FED_OPEN"/><value enum="EURIBOR" description="EURIBOR_IN_CAPITALS"/><value enum="AUBSW" description="AUBSW"/><value enum="BUBOR" description="BUBOR"/><value enum="CDOR" description="CDOR"/><value enum="CIBOR" description="CIBOR"/><value enum="EONIASWAP" description="EONIASWAP"/><value enum="ESTR" description="ESTR"/><value enum="EURODOLLAR" description="EURODOLLAR"/><value enum="EUROSWISS" description="EUROSWISS"/><value enum="GCFREPO" description="GCFREPO"/><value enum="ISDAFIX" description="ISDAFIX"/><value enum="JIBAR" description="JIBAR"/><value enum="MOSPRIM" description="MOSPRIM"/><value enum="NIBOR" description="NIBOR"/><value enum="PRIBOR" description="PRIBOR"/><value enum="SOFR" description="SOFR"/><value enum="STIBOR" description="STIBOR"/><value enum="TELBOR" description="TELBOR"/><value enum="TIBOR" description="TIBOR"/><value enum="WIBOR" description="WIBOR"/><value enum="AONIA" description="AONIA"/><value enum="AONIA-R" description="AONIAR"/><value enum="BKBM" description="BKBM"/><value enum="CD91D" description="CD19_D"/><value enum="CORRA" description="CORRA"/><value enum="DIRR-TN" description="DIRRTN"/><value enum="EIBOR" description="EIBOR"/><value enum="FixingRepoRate" description="FIXING_REPO_RATE"/><value enum="HIBOR" description="HIBOR"/><value enum="IBR" description="IBR"/><value enum="KLIBOR" description="KLIBOR"/><value enum="MIBOR" description="MIBOR"/><value enum="NZONIA" description="NZONIA"/><value enum="PHIREF" description="PHIREF"/><value enum="REIBOR" description="REIBOR"/><value enum="SAIBOR" description="SAIBOR"/><value enum="SARON" description="SARON"/><value enum="SORA" description="SORA"/><value enum="TLREF" description="TLREF"/><value enum="TIIE" description="TIIE"/><value enum="THBFIX" description="THBFIX"/><value enum="TONAR" description="TONAR"/></field>
<field number="222" name="BenchmarkCurvePoint" type="STRING"/>
<field number="223" name="CouponRate" type="PERCENTAGE"/>
<field number="224" name="CouponPaymentDate" type="LOCALMKTDATE"/>
<field number="225" name="IssueDate" type="LOCALMKTDATE"/>
<field number="226" name="RepurchaseTerm" type="INT"/>
<field number="227" name="RepurchaseRate" type="PERCENTAGE"/>
<field number="228" name="Factor" type="FLOAT"/>
<field number="229" name="TradeOriginationDate" type="LOCALMKTDATE"/>
<field number="230" name="ExDate" type="LOCALMKTDATE"/>
<field number="231" name="ContractMultiplier" type="FLOAT"/>
<field number="232" name="NoStipulations" type="NUMINGROUP"/>
<field number="233" name="StipulationType" type="STRING"><value enum="AMT" description="ALTERNATIVE_MINIMUM_TAX"/><value enum="AUTOREINV" description="AUTO_REINVESTMENT"/><value enum="BANKQUAL" description="BANK_QUALIFIED"/><value enum="BGNCON" description="BARGAIN_CONDITIONS"/><value enum="COUPON" description="COUPON_RANGE"/><value enum="CURRENCY" description="ISO_CURRENCY_CODE"/><value enum="CUSTOMDATE" description="CUSTOM_START"/><value enum="GEOG" description="GEOGRAPHICS"/><value enum="HAIRCUT" description="VALUATION_DISCOUNT"/><value enum="INSURED" description="INSURED"/><value enum="ISSUE" description="ISSUE_DATE"/><value enum="ISSUER" description="ISSUER"/><value enum="ISSUESIZE" description="ISSUE_SIZE_RANGE"/><value enum="LOOKBACK" description="LOOKBACK_DAYS"/><value enum="LOT" description="EXPLICIT_LOT_IDENTIFIER"/><value enum="LOTVAR" description="LOT_VARIANCE"/><value enum="MAT" description="MATURITY_YEAR_AND_MONTH"/><value enum="MATURITY" description="MATURITY_RANGE"/><value enum="MAXSUBS" description="MAXIMUM_SUBSTITUTIONS"/><value enum="MINDNOM" description="MINIMUM_DENOMINATION"/><value enum="MININCR" description="MINIMUM_INCREMENT"/><value enum="MINQTY" description="MINIMUM_QUANTITY"/><value enum="PAYFREQ" description="PAYMENT_FREQUENCY"/><value enum="PIECES" description="NUMBER_OF_PIECES"/><value enum="PMAX" description="POOLS_MAXIMUM"/><value enum="PPL" description="POOLS_PER_LOT"/><value enum="PPM" description="POOLS_PER_MILLION"/><value enum="PPT" description="POOLS_PER_TRADE"/><value enum="PRICE" description="PRICE_RANGE"/><value enum="PRICEFREQ" description="PRICING_FREQUENCY"/><value enum="PROD" description="PRODUCTION_YEAR"/><value enum="PROTECT" description="CALL_PROTECTION"/><value enum="PURPOSE" description="PURPOSE"/><value enum="PXSOURCE" description="BENCHMARK_PRICE_SOURCE"/><value enum="RATING" description="RATING_SOURCE_AND_RANGE"/><value enum="REDEMPTION" description="TYPE_OF_REDEMPTION"/><value enum="RESTRICTED" description="RESTRICTED"/><value enum="SECTOR" description="MARKET_SECTOR"/><value enum="SECTYPE" description="SECURITY_TYPE_INCLUDED_OR_EXCLUDED"/><value enum="STRUCT" description="STRUCTURE"/><value enum="SUBSFREQ" description="SUBSTITUTIONS_FREQUENCY"/><value enum="SUBSLEFT" description="SUBSTITUTIONS_LEFT"/><value enum="TEXT" description="FREEFORM_TEXT"/><value enum="TRDVAR" description="TRADE_VARIANCE"/><value enum="WAC" description="WEIGHTED_AVERAGE_COUPON"/><value enum="WAL" description="WEIGHTED_AVERAGE_LIFE_COUPON"/><value enum="WALA" description="WEIGHTED_AVERAGE_LOAN_AGE"/><value enum="WAM" description="WEIGHTED_AVERAGE_MATURITY"/><value enum="WHOLE" description="WHOLE_POOL"/><value enum="YIELD" description="YIELD_RANGE"/><value enum="ORIGAMT" description="ORIGINAL_AMOUNT"/><value enum="POOLEFFDT" description="POOL_EFFECTIVE_DATE"/><value enum="POOLINITFCTR" description="POOL_INITIAL_FACTOR"/><value enum="TRANCHE" description="TRANCHE"/><value enum="SUBSTITUTION" description="SUBSTITUTION"/><value enum="MULTEXCHFLLBCK" description="MULTEXCHFLLBCK"/><value enum="COMPSECFLLBCK" description="COMPSECFLLBCK"/><value enum="LOCLJRSDCTN" description="LOCLJRSDCTN"/><value enum="RELVJRSDCTN" description="RELVJRSDCTN"/><value enum="INCURRCVY" description="INCURRED_RECOVERY"/><value enum="ADDTRM" description="ADDITIONAL_TERM"/><value enum="MODEQTYDLVY" description="MODIFIED_EQUITY_DELIVERY"/><value enum="NOREFOBLIG" description="NO_REFERENCE_OBLICATION"/><value enum="UNKREFOBLIG" description="UNKNOWN_REFERENCE_OBLIGATION"/><value enum="ALLGUARANTEES" description="ALL_GUARANTEES"/><value enum="REFPX" description="REFERENCE_PRICE"/><value enum="REFPOLICY" description="REFERENCE_POLICY"/><value enum="SECRDLIST" description="SECURED_LIST"/><value enum="AVFICO" description="AVERAGE_FICO_SCORE"/><value enum="AVSIZE" description="AVERAGE_LOAN_SIZE"/><value enum="MAXBAL" description="MAXIMUM_LOAN_BALANCE"/><value enum="POOL" description="POOL_IDENTIFIER"/><value enum="ROLLTYPE" description="TYPE_OF_ROLL_TRADE"/><value enum="REFTRADE" description="REFERENCE_TO_ROLLING_OR_CLOSING_TRADE"/><value enum="REFPRIN" description="PRINCIPAL_OF_ROLLING_OR_CLOSING_TRADE"/><value enum="REFINT" description="INTEREST_OF_ROLLING_OR_CLOSING_TRADE"/><value enum="AVAILQTY" description="AVAILABLE_OFFER_QUANTITY_TO_BE_SHOWN_TO_THE_STREET"/><value enum="BROKERCREDIT" description="BROKER_CREDIT"/><value enum="INTERNALPX" description="OFFER_PRICE_TO_BE_SHOWN_TO_INTERNAL_BROKERS"/><value enum="INTERNALQTY" description="OFFER_QUANTITY_TO_BE_SHOWN_TO_INTERNAL_BROKERS"/><value enum="LEAVEQTY" description="THE_MINIMUM_RESIDUAL_OFFER_QUANTITY"/><value enum="MAXORDQTY" description="MAXIMUM_ORDER_SIZE"/><value enum="ORDRINCR" description="ORDER_QUANTITY_INCREMENT"/><value enum="PRIMARY" description="PRIMARY_OR_SECONDARY_MARKET_INDICATOR"/><value enum="SALESCREDITOVR" description="BROKER_SALES_CREDIT_OVERRIDE"/><value enum="TRADERCREDIT" description="TRADER_CREDIT"/><value enum="DISCOUNT" description="DISCOUNT_RATE"/><value enum="YTM" description="YIELD_TO_MATURITY"/><value enum="PAYOFF" description="INTEREST_PAYOFF_OF_ROLLING_OR_AMENDING_TRADE"/><value enum="ABS" description="ABSOLUTE_PREPAYMENT_SPEED"/><value enum="CPP" description="CONSTANT_PREPAYMENT_PENALTY"/><value enum="CPR" description="CONSTANT_PREPAYMENT_RATE"/><value enum="CPY" description="CONSTANT_PREPAYMENT_YIELD"/><value enum="HEP" description="FINAL_CPR_OF_HOME_EQUITY_PREPAYMENT_CURVE"/><value enum="MHP" description="PERCENT_OF_MANUFACTURED_HOUSING_PREPAYMENT_CURVE"/><value enum="MPR" description="MONTHLY_PREPAYMENT_RATE"/><value enum="PPC" description="PERCENT_OF_PROSPECTUS_PREPAYMENT_CURVE"/><value enum="PSA" description="PERCENT_OF_BMA_PREPAYMENT_CURVE"/><value enum="SMM" description="SINGLE_MONTHLY_MORTALITY"/></field>
<field number="234" name="StipulationValue" type="STRING"/>
<field number="235" name="YieldType" type="STRING"><value enum="AFTERTAX" description="AFTER_TAX_YIELD"/><value enum="ANNUAL" description="ANNUAL_YIELD"/><value enum="ATISSUE" description="YIELD_AT_ISSUE"/><value enum="AVGMATURITY" description="YIELD_TO_AVERAGE_MATURITY"/><value enum="BOOK" description="BOOK_YIELD"/><value enum="CALL" description="YIELD_TO_NEXT_CALL"/><value enum="CHANGE" description="YIELD_CHANGE_SINCE_CLOSE"/><value enum="CLOSE" description="CLOSING_YIELD"/><value enum="COMPOUND" description="COMPOUND_YIELD"/><value enum="CURRENT" description="CURRENT_YIELD"/><value enum="GOVTEQUIV" description="GVNT_EQUIVALENT_YIELD"/><value enum="GROSS" description="TRUE_GROSS_YIELD"/><value enum="INFLATION" description="YIELD_WITH_INFLATION_ASSUMPTION"/><value enum="INVERSEFLOATER" description="INVERSE_FLOATER_BOND_YIELD"/><value enum="LASTCLOSE" description="MOST_RECENT_CLOSING_YIELD"/><value enum="LASTMONTH" description="CLOSING_YIELD_MOST_RECENT_MONTH"/><value enum="LASTQUARTER" description="CLOSING_YIELD_MOST_RECENT_QUARTER"/><value enum="LASTYEAR" description="CLOSING_YIELD_MOST_RECENT_YEAR"/><value enum="LONGAVGLIFE" description="YIELD_TO_LONGEST_AVERAGE_LIFE"/><value enum="MARK" description="MARK_TO_MARKET_YIELD"/><value enum="MATURITY" description="YIELD_TO_MATURITY"/><value enum="NEXTREFUND" description="YIELD_TO_NEXT_REFUND"/><value enum="OPENAVG" description="OPEN_AVERAGE_YIELD"/><value enum="PREVCLOSE" description="PREVIOUS_CLOSE_YIELD"/><value enum="PROCEEDS" description="PROCEEDS_YIELD"/><value enum="PUT" description="YIELD_TO_NEXT_PUT"/><value enum="SEMIANNUAL" description="SEMI_ANNUAL_YIELD"/><value enum="SHORTAVGLIFE" description="YIELD_TO_SHORTEST_AVERAGE_LIFE"/><value enum="SIMPLE" description="SIMPLE_YIELD"/><value enum="TAXEQUIV" description="TAX_EQUIVALENT_YIELD"/><value enum="TENDER" description="YIELD_TO_TENDER_DATE"/><value enum="TRUE" description="TRUE_YIELD"/><value enum="VALUE1_32" description="YIELD_VALUE_OF32NDS"/><value enum="WORST" description="YIELD_TO_WORST"/></field>
<field number="236" name="Yield" type="PERCENTAGE"/>
<field number="237" name="TotalTakedown" type="AMT"/>
<field number="238" name="Concession" type="AMT"/>
<field number="239" name="RepoCollateralSecurityType" type="STRING"/>
<field number="240" name="RedemptionDate" type="LOCALMKTDATE"/>
<field number="241" name="UnderlyingCouponPaymentDate" type="LOCALMKTDATE"/>
<field number="242" name="UnderlyingIssueDate" type="LOCALMKTDATE"/>
<field number="243" name="UnderlyingRepoCollateralSecurityType" type="STRING"/>
<field number="244" name="UnderlyingRepurchaseTerm" type="INT"/>
<field number="245" name="UnderlyingRepurchaseRate" type="PERCENTAGE"/>
<field number="246" name="UnderlyingFactor" type="FLOAT"/>
<field number="247" name="UnderlyingRedemptionDate" type="LOCALMKTDATE"/>
<field number="248" name="LegCouponPaymentDate" type="LOCALMKTDATE"/>
<field number="249" name="LegIssueDate" type="LOCALMKTDATE"/>
<field number="250" name="LegRepoCollateralSecurityType" type="STRING"/>
<field number="251" name="LegRepurchaseTerm" type="INT"/>
<field number="252" name="LegRepurchaseRate" type="PERCENTAGE"/>
<field number="253" name="LegFactor" type="FLOAT"/>
<field number="254" name="LegRedemptionDate" type="LOCALMKTDATE"/>
<field number="255" name="CreditRating" type="STRING"/>
<field number="256" name="UnderlyingCreditRating" type="STRING"/>
<field number="257" name="LegCreditRating" type="STRING"/>
<field number="258" name="TradedFlatSwitch" type="BOOLEAN"/>
<field number="259" name="BasisFeatureDate" type="LOCALMKTDATE"/>
<field number="260" name="BasisFeaturePrice" type="PRICE"/>
<field number="262" name="MDReqID" type="STRING"/>
<field number="263" name="SubscriptionRequestType" type="CHAR"><value enum="0" description="SNAPSHOT"/><value enum="1" description="SNAPSHOT_AND_UPDATES"/><value enum="2" description="DISABLE_PREVIOUS_SNAPSHOT"/></field>
<field number="264" name="MarketDepth" type="INT"/>
<field number="265" name="MDUpdateType" type="INT"><value enum="0" description="FULL_REFRESH"/><value enum="1" description="INCREMENTAL_REFRESH"/></field>
<field number="266" name="AggregatedBook" type="BOOLEAN"/>
<field number="267" name="NoMDEntryTypes" type="NUMINGROUP"/>
<field number="268" name="NoMDEntries" type="NUMINGROUP"/>
<field number="269" name="MDEntryType" type="CHAR"><value enum="0" description="BID"/><value enum="1" description="OFFER"/><value enum="2" description="TRADE"/><value enum="3" description="INDEX_VALUE"/><value enum="4" description="OPENING_PRICE"/><value enum="5" description="CLOSING_PRICE"/><value enum="6" description="SETTLEMENT_PRICE"/><value enum="7" description="TRADING_SESSION_HIGH_PRICE"/><value enum="8" description="TRADING_SESSION_LOW_PRICE"/><value enum="9" description="VWAP"/><value enum="A" description="IMBALANCE"/><value enum="B" description="TRADE_VOLUME"/><value enum="C" description="OPEN_INTEREST"/><value enum="D" description="COMPOSITE_UNDERLYING_PRICE"/><value enum="E" description="SIMULATED_SELL_PRICE"/><value enum="F" description="SIMULATED_BUY_PRICE"/><value enum="G" description="MARGIN_RATE"/><value enum="H" description="MID_PRICE"/><value enum="J" description="EMPTY_BOOK"/><value enum="K" description="SETTLE_HIGH_PRICE"/><value enum="L" description="SETTLE_LOW_PRICE"/><value enum="M" description="PRIOR_SETTLE_PRICE"/><value enum="N" description="SESSION_HIGH_BID"/><value enum="O" description="SESSION_LOW_OFFER"/><value enum="P" description="EARLY_PRICES"/><value enum="Q" description="AUCTION_CLEARING_PRICE"/><value enum="S" description="SWAP_VALUE_FACTOR"/><value enum="R" description="DAILY_VALUE_ADJUSTMENT_FOR_LONG_POSITIONS"/><value enum="T" description="CUMULATIVE_VALUE_ADJUSTMENT_FOR_LONG_POSITIONS"/><value enum="U" description="DAILY_VALUE_ADJUSTMENT_FOR_SHORT_POSITIONS"/><value enum="V" description="CUMULATIVE_VALUE_ADJUSTMENT_FOR_SHORT_POSITIONS"/><value enum="W" description="FIXING_PRICE"/><value enum="X" description="CASH_RATE"/><value enum="Y" description="RECOVERY_RATE"/><value enum="Z" description="RECOVERY_RATE_FOR_LONG"/><value enum="a" description="RECOVERY_RATE_FOR_SHORT"/><value enum="b" description="MARKET_BID"/><value enum="c" description="MARKET_OFFER"/><value enum="d" description="SHORT_SALE_MIN_PRICE"/><value enum="e" description="PREVIOUS_CLOSING_PRICE"/><value enum="g" description="THRESHOLD_LIMIT_PRICE_BANDING"/><value enum="h" description="DAILY_FINANCING_VALUE"/><value enum="i" description="ACCRUED_FINANCING_VALUE"/><value enum="t" description="TWAP"/></field>
<field number="270" name="MDEntryPx" type="PRICE"/>
<field number="271" name="MDEntrySize" type="QTY"/>
<field number="272" name="MDEntryDate" type="UTCDATEONLY"/>
<field number="273" name="MDEntryTime" type="UTCTIMEONLY"/>
<field number="274" name="TickDirection" type="CHAR"><value enum="0" description="PLUS_TICK"/><value enum="1" description="ZERO_PLUS_TICK"/><value enum="2" description="MINUS_TICK"/><value enum="3" description="ZERO_MINUS_TICK"/></field>
<field number="275" name="MDMkt" type="EXCHANGE"/>
<field number="276" name="QuoteCondition" type="MULTIPLESTRINGVALUE"><value enum="A" description="OPEN"/><value enum="B" description="CLOSED"/><value enum="C" description="EXCHANGE_BEST"/><value enum="D" description="CONSOLIDATED_BEST"/><value enum="E" description="LOCKED"/><value enum="F" description="CROSSED"/><value enum="G" description="DEPTH"/><value enum="H" description="FAST_TRADING"/><value enum="I" description="NON_FIRM"/><value enum="L" description="MANUAL"/><value enum="J" description="OUTRIGHT_PRICE"/><value enum="K" description="IMPLIED_PRICE"/><value enum="M" description="DEPTH_ON_OFFER"/><value enum="N" description="DEPTH_ON_BID"/><value enum="O" description="CLOSING"/><value enum="P" description="NEWS_DISSEMINATION"/><value enum="Q" description="TRADING_RANGE"/><value enum="R" description="ORDER_INFLUX"/><value enum="S" description="DUE_TO_RELATED"/><value enum="T" description="NEWS_PENDING"/><value enum="U" description="ADDITIONAL_INFO"/><value enum="V" description="ADDITIONAL_INFO_DUE_TO_RELATED"/><value enum="W" description="RESUME"/><value enum="X" description="VIEW_OF_COMMON"/><value enum="Y" description="VOLUME_ALERT"/><value enum="Z" description="ORDER_IMBALANCE"/><value enum="a" description="EQUIPMENT_CHANGEOVER"/><value enum="b" description="NO_OPEN"/><value enum="c" description="REGULAR_ETH"/><value enum="d" description="AUTOMATIC_EXECUTION"/><value enum="e" description="AUTOMATIC_EXECUTION_ETH"/><value enum="f" description="FAST_MARKET_ETH"/><value enum="g" description="INACTIVE_ETH"/><value enum="h" description="ROTATION"/><value enum="i" description="ROTATION_ETH"/><value enum="j" description="HALT"/><value enum="k" description="HALT_ETH"/><value enum="l" description="DUE_TO_NEWS_DISSEMINATION"/><value enum="m" description="DUE_TO_NEWS_PENDING"/><value enum="n" description="TRADING_RESUME"/><value enum="o" description="OUT_OF_SEQUENCE"/><value enum="p" description="BID_SPECIALIST"/><value enum="q" description="OFFER_SPECIALIST"/><value enum="r" description="BID_OFFER_SPECIALIST"/><value enum="s" description="END_OF_DAY_SAM"/><value enum="t" description="FORBIDDEN_SAM"/><value enum="u" description="FROZEN_SAM"/><value enum="v" description="PRE_OPENING_SAM"/><value enum="w" description="OPENING_SAM"/><value enum="x" description="OPEN_SAM"/><value enum="y" description="SURVEILLANCE_SAM"/><value enum="z" description="SUSPENDED_SAM"/><value enum="0" description="RESERVED_SAM"/><value enum="1" description="NO_ACTIVE_SAM"/><value enum="2" description="RESTRICTED"/><value enum="3" description="REST_OF_BOOK_VWAP"/><value enum="4" description="BETTER_PRICES_IN_CONDITIONAL_ORDERS"/><value enum="5" description="MEDIAN_PRICE"/><value enum="6" description="FULL_CURVE"/><value enum="7" description="FLAT_CURVE"/></field>
<field number="277" name="TradeCondition" type="MULTIPLESTRINGVALUE"><value enum="A" description="CASH"/><value enum="B" description="AVERAGE_PRICE_TRADE"/><value enum="C" description="CASH_TRADE"/><value enum="D" description="NEXT_DAY"/><value enum="E" description="OPENING"/><value enum="F" description="INTRADAY_TRADE_DETAIL"/><value enum="G" description="RULE127_TRADE"/><value enum="H" description="RULE155_TRADE"/><value enum="I" description="SOLD_LAST"/><value enum="J" description="NEXT_DAY_TRADE"/><value enum="K" description="OPENED"/><value enum="L" description="SELLER"/><value enum="M" description="SOLD"/><value enum="N" description="STOPPED_STOCK"/><value enum="P" description="IMBALANCE_MORE_BUYERS"/><value enum="Q" description="IMBALANCE_MORE_SELLERS"/><value enum="R" description="OPENING_PRICE"/><value enum="S" description="BARGAIN_CONDITION"/><value enum="T" description="CONVERTED_PRICE_INDICATOR"/><value enum="U" description="EXCHANGE_LAST"/><value enum="V" description="FINAL_PRICE_OF_SESSION"/><value enum="W" description="EX_PIT"/><value enum="X" description="CROSSED"/><value enum="Y" description="TRADES_RESULTING_FROM_MANUAL"/><value enum="Z" description="TRADES_RESULTING_FROM_INTERMARKET_SWEEP"/><value enum="a" description="VOLUME_ONLY"/><value enum="b" description="DIRECT_PLUS"/><value enum="c" description="ACQUISITION"/><value enum="d" description="BUNCHED"/><value enum="e" description="DISTRIBUTION"/><value enum="f" description="BUNCHED_SALE"/><value enum="g" description="SPLIT_TRADE"/><value enum="h" description="CANCEL_STOPPED"/><value enum="i" description="CANCEL_ETH"/><value enum="j" description="CANCEL_STOPPED_ETH"/><value enum="k" description="OUT_OF_SEQUENCE_ETH"/><value enum="l" description="CANCEL_LAST_ETH"/><value enum="m" description="SOLD_LAST_SALE_ETH"/><value enum="n" description="CANCEL_LAST"/><value enum="o" description="SOLD_LAST_SALE"/><value enum="p" description="CANCEL_OPEN"/><value enum="q" description="CANCEL_OPEN_ETH"/><value enum="r" description="OPENED_SALE_ETH"/><value enum="s" description="CANCEL_ONLY"/><value enum="t" description="CANCEL_ONLY_ETH"/><value enum="u" description="LATE_OPEN_ETH"/><value enum="v" description="AUTO_EXECUTION_ETH"/><value enum="w" description="REOPEN"/><value enum="x" description="REOPEN_ETH"/><value enum="y" description="ADJUSTED"/><value enum="z" description="ADJUSTED_ETH"/><value enum="AA" description="SPREAD"/><value enum="AB" description="SPREAD_ETH"/><value enum="AC" description="STRADDLE"/><value enum="AD" description="STRADDLE_ETH"/><value enum="AE" description="STOPPED"/><value enum="AF" description="STOPPED_ETH"/><value enum="AG" description="REGULAR_ETH"/><value enum="AH" description="COMBO"/><value enum="AI" description="COMBO_ETH"/><value enum="AJ" description="OFFICIAL_CLOSING_PRICE"/><value enum="AK" description="PRIOR_REFERENCE_PRICE"/><value enum="0" description="CANCEL"/><value enum="AL" description="STOPPED_SOLD_LAST"/><value enum="AM" description="STOPPED_OUT_OF_SEQUENCE"/><value enum="AN" description="OFFICIAL_CLOSING_PRICE_DUP"/><value enum="AO" description="CROSSED_OLD"/><value enum="AP" description="FAST_MARKET"/><value enum="AQ" description="AUTOMATIC_EXECUTION"/><value enum="AR" description="FORM_T"/><value enum="AS" description="BASKET_INDEX"/><value enum="AT" description="BURST_BASKET"/><value enum="AU" description="TRADE_THROUGH_EXEMPT"/><value enum="AV" description="QUOTE_SPREAD"/><value enum="AW" description="LAST_AUCTION_PRICE"/><value enum="AX" description="HIGH_PRICE"/><value enum="AY" description="LOW_PRICE"/><value enum="AZ" description="SYSTEMATIC_INTERNALISER"/><value enum="BA" description="AWAY_MARKET"/><value enum="BB" description="MIDPOINT_PRICE"/><value enum="BC" description="TRADED_BEFORE_ISSUE_DATE"/><value enum="BD" description="PREVIOUS_CLOSING_PRICE"/><value enum="BE" description="NATIONAL_BEST_BID_OFFER"/><value enum="1" description="IMPLIED_TRADE"/><value enum="2" description="MARKETPLACE_ENTERED_TRADE"/><value enum="3" description="MULTI_ASSET_CLASS_MULTILEG_TRADE"/><value enum="4" description="MULTILEG_TO_MULTILEG_TRADE"/><value enum="5" description="SHORT_SALE_MIN_PRICE"/><value enum="6" description="BENCHMARK"/></field>
<field number="278" name="MDEntryID" type="STRING"/>
<field number="279" name="MDUpdateAction" type="CHAR"><value enum="0" description="NEW"/><value enum="1" description="CHANGE"/><value enum="2" description="DELETE"/><value enum="3" description="DELETE_THRU"/><value enum="4" description="DELETE_FROM"/><value enum="5" description="OVERLAY"/></field>
<field number="280" name="MDEntryRefID" type="STRING"/>
<field number="281" name="MDReqRejReason" type="CHAR"><value enum="0" description="UNKNOWN_SYMBOL"/><value enum="1" description="DUPLICATE_MD_REQ_ID"/><value enum="2" description="INSUFFICIENT_BANDWIDTH"/><value enum="3" description="INSUFFICIENT_PERMISSIONS"/><value enum="4" description="UNSUPPORTED_SUBSCRIPTION_REQUEST_TYPE"/><value enum="5" description="UNSUPPORTED_MARKET_DEPTH"/><value enum="6" description="UNSUPPORTED_MD_UPDATE_TYPE"/><value enum="7" description="UNSUPPORTED_AGGREGATED_BOOK"/><value enum="8" description="UNSUPPORTED_MD_ENTRY_TYPE"/><value enum="9" description="UNSUPPORTED_TRADING_SESSION_ID"/><value enum="A" description="UNSUPPORTED_SCOPE"/><value enum="B" description="UNSUPPORTED_OPEN_CLOSE_SETTLE_FLAG"/><value enum="C" description="UNSUPPORTED_MD_IMPLICIT_DELETE"/><value enum="D" description="INSUFFICIENT_CREDIT"/></field>
<field number="282" name="MDEntryOriginator" type="STRING"/>
<field number="283" name="LocationID" type="STRING"/>
<field number="284" name="DeskID" type="STRING"/>
<field number="285" name="DeleteReason" type="CHAR"><value enum="0" description="CANCELLATION"/><value enum="1" description="ERROR"/></field>
<field number="286" name="OpenCloseSettlFlag" type="MULTIPLECHARVALUE"><value enum="0" description="DAILY_OPEN"/><value enum="1" description="SESSION_OPEN"/><value enum="2" description="DELIVERY_SETTLEMENT_ENTRY"/><value enum="3" description="EXPECTED_ENTRY"/><value enum="4" description="ENTRY_FROM_PREVIOUS_BUSINESS_DAY"/><value enum="5" description="THEORETICAL_PRICE_VALUE"/></field>
<field number="287" name="SellerDays" type="INT"/>
<field number="288" name="MDEntryBuyer" type="STRING"/>
<field number="289" name="MDEntrySeller" type="STRING"/>
<field number="290" name="MDEntryPositionNo" type="INT"/>
<field number="291" name="FinancialStatus" type="MULTIPLECHARVALUE"><value enum="1" description="BANKRUPT"/><value enum="2" description="PENDING_DELISTING"/><value enum="3" description="RESTRICTED"/></field>
<field number="292" name="CorporateAction" type="MULTIPLECHARVALUE"><value enum="A" description="EX_DIVIDEND"/><value enum="B" description="EX_DISTRIBUTION"/><value enum="C" description="EX_RIGHTS"/><value enum="D" description="NEW"/><value enum="E" description="EX_INTEREST"/><value enum="F" description="CASH_DIVIDEND"/><value enum="G" description="STOCK_DIVIDEND"/><value enum="H" description="NON_INTEGER_STOCK_SPLIT"/><value enum="I" description="REVERSE_STOCK_SPLIT"/><value enum="J" description="STANDARD_INTEGER_STOCK_SPLIT"/><value enum="K" description="POSITION_CONSOLIDATION"/><value enum="L" description="LIQUIDATION_REORGANIZATION"/><value enum="M" description="MERGER_REORGANIZATION"/><value enum="N" description="RIGHTS_OFFERING"/><value enum="O" description="SHAREHOLDER_MEETING"/><value enum="P" description="SPINOFF"/><value enum="Q" description="TENDER_OFFER"/><value enum="R" description="WARRANT"/><value enum="S" description="SPECIAL_ACTION"/><value enum="T" description="SYMBOL_CONVERSION"/><value enum="U" description="CUSIP"/><value enum="V" description="LEAP_ROLLOVER"/><value enum="W" description="SUCCESSION_EVENT"/></field>
<field number="293" name="DefBidSize" type="QTY"/>
<field number="294" name="DefOfferSize" type="QTY"/>
<field number="295" name="NoQuoteEntries" type="NUMINGROUP"/>
<field number="296" name="NoQuoteSets" type="NUMINGROUP"/>
<field number="297" name="QuoteStatus" type="INT"><value enum="0" description="ACCEPTED"/><value enum="1" description="CANCEL_FOR_SYMBOL"/><value enum="2" description="CANCELED_FOR_SECURITY_TYPE"/><value enum="3" description="CANCELED_FOR_UNDERLYING"/><value enum="4" description="CANCELED_ALL"/><value enum="5" description="REJECTED"/><value enum="6" description="REMOVED_FROM_MARKET"/><value enum="7" description="EXPIRED"/><value enum="8" description="QUERY"/><value enum="9" description="QUOTE_NOT_FOUND"/><value enum="10" description="PENDING"/><value enum="11" description="PASS"/><value enum="12" description="LOCKED_MARKET_WARNING"/><value enum="13" description="CROSS_MARKET_WARNING"/><value enum="14" description="CANCELED_DUE_TO_LOCK_MARKET"/><value enum="15" description="CANCELED_DUE_TO_CROSS_MARKET"/><value enum="16" description="ACTIVE"/><value enum="17" description="CANCELED"/><value enum="18" description="UNSOLICITED_QUOTE_REPLENISHMENT"/><value enum="19" description="PENDING_END_TRADE"/><value enum="20" description="TOO_LATE_TO_END"/><value enum="21" description="TRADED"/><value enum="22" description="TRADED_AND_REMOVED"/><value enum="23" description="CONTRACT_TERMINATES"/></field>
<field number="298" name="QuoteCancelType" type="INT"><value enum="1" description="CANCEL_FOR_ONE_OR_MORE_SECURITIES"/><value enum="2" description="CANCEL_FOR_SECURITY_TYPE"/><value enum="3" description="CANCEL_FOR_UNDERLYING_SECURITY"/><value enum="4" description="CANCEL_ALL_QUOTES"/><value enum="5" description="CANCEL_SPECIFIED_SINGLE_QUOTE"/><value enum="6" description="CANCEL_BY_TYPE_OF_QUOTE"/><value enum="7" description="CANCEL_FOR_SECURITY_ISSUER"/><value enum="8" description="CANCEL_FOR_ISSUER_OF_UNDERLYING_SECURITY"/></field>
<field number="299" name="QuoteEntryID" type="STRING"/>
<field number="300" name="QuoteRejectReason" type="INT"><value enum="1" description="UNKNOWN_SYMBOL"/><value enum="2" description="EXCHANGE"/><value enum="3" description="QUOTE_REQUEST_EXCEEDS_LIMIT"/><value enum="4" description="TOO_LATE_TO_ENTER"/><value enum="5" description="UNKNOWN_QUOTE"/><value enum="6" description="DUPLICATE_QUOTE"/><value enum="7" description="INVALID_BID"/><value enum="8" description="INVALID_PRICE"/><value enum="9" description="NOT_AUTHORIZED_TO_QUOTE_SECURITY"/><value enum="10" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND"/><value enum="11" description="QUOTE_LOCKED"/><value enum="12" description="INVALID_OR_UNKNOWN_SECURITY_ISSUER"/><value enum="13" description="INVALID_OR_UNKNOWN_ISSUER_OF_UNDERLYING_SECURITY"/><value enum="14" description="NOTIONAL_VALUE_EXCEEDS_THRESHOLD"/><value enum="15" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND_DEPR"/><value enum="16" description="REFERENCE_PRICE_NOT_AVAILABLE"/><value enum="17" description="INSUFFICIENT_CREDIT_LIMIT"/><value enum="18" description="EXCEEDED_CLIP_SIZE_LIMIT"/><value enum="19" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT"/><value enum="20" description="EXCEEDED_DV01_PV01_LIMIT"/><value enum="21" description="EXCEEDED_CS01_LIMIT"/><value enum="99" description="OTHER"/></field>
<field number="301" name="QuoteResponseLevel" type="INT"><value enum="0" description="NO_ACKNOWLEDGEMENT"/><value enum="1" description="ACKNOWLEDGE_ONLY_NEGATIVE_OR_ERRONEOUS_QUOTES"/><value enum="2" description="ACKNOWLEDGE_EACH_QUOTE_MESSAGE"/><value enum="3" description="SUMMARY_ACKNOWLEDGEMENT"/></field>
<field number="302" name="QuoteSetID" type="STRING"/>
<field number="303" name="QuoteRequestType" type="INT"><value enum="1" description="MANUAL"/><value enum="2" description="AUTOMATIC"/><value enum="3" description="CONFIRM_QUOTE"/></field>
<field number="304" name="TotNoQuoteEntries" type="INT"/>
<field number="305" name="UnderlyingSecurityIDSource" type="STRING"/>
<field number="306" name="UnderlyingIssuer" type="STRING"/>
<field number="307" name="UnderlyingSecurityDesc" type="STRING"/>
<field number="308" name="UnderlyingSecurityExchange" type="EXCHANGE"/>
<field number="309" name="UnderlyingSecurityID" type="STRING"/>
<field number="310" name="UnderlyingSecurityType" type="STRING"/>
<field number="311" name="UnderlyingSymbol" type="STRING"/>
<field number="312" name="UnderlyingSymbolSfx" type="STRING"/>
<field number="313" name="UnderlyingMaturityMonthYear" type="MONTHYEAR"/>
<field number="315" name="UnderlyingPutOrCall" type="INT"/>
<field number="316" name="UnderlyingStrikePrice" type="PRICE"/>
<field number="317" name="UnderlyingOptAttribute" type="CHAR"/>
<field number="318" name="UnderlyingCurrency" type="CURRENCY"/>
<field number="320" name="SecurityReqID" type="STRING"/>
<field number="321" name="SecurityRequestType" type="INT"><value enum="0" description="REQUEST_SECURITY_IDENTITY_AND_SPECIFICATIONS"/><value enum="1" description="REQUEST_SECURITY_IDENTITY_FOR_SPECIFICATIONS"/><value enum="2" description="REQUEST_LIST_SECURITY_TYPES"/><value enum="3" description="REQUEST_LIST_SECURITIES"/><value enum="4" description="SYMBOL"/><value enum="5" description="SECURITY_TYPE_AND_OR_CFI_CODE"/><value enum="6" description="PRODUCT"/><value enum="7" description="TRADING_SESSION_ID"/><value enum="8" description="ALL_SECURITIES"/><value enum="9" description="MARKET_ID_OR_MARKET_ID"/></field>
<field number="322" name="SecurityResponseID" type="STRING"/>
<field number="323" name="SecurityResponseType" type="INT"><value enum="1" description="ACCEPT_AS_IS"/><value enum="2" description="ACCEPT_WITH_REVISIONS"/><value enum="3" description="LIST_OF_SECURITY_TYPES_RETURNED_PER_REQUEST"/><value enum="4" description="LIST_OF_SECURITIES_RETURNED_PER_REQUEST"/><value enum="5" description="REJECT_SECURITY_PROPOSAL"/><value enum="6" description="CANNOT_MATCH_SELECTION_CRITERIA"/></field>
<field number="324" name="SecurityStatusReqID" type="STRING"/>
<field number="325" name="UnsolicitedIndicator" type="BOOLEAN"/>
<field number="326" name="SecurityTradingStatus" type="INT"><value enum="1" description="OPENING_DELAY"/><value enum="2" description="TRADING_HALT"/><value enum="3" description="RESUME"/><value enum="4" description="NO_OPEN"/><value enum="5" description="PRICE_INDICATION"/><value enum="6" description="TRADING_RANGE_INDICATION"/><value enum="7" description="MARKET_IMBALANCE_BUY"/><value enum="8" description="MARKET_IMBALANCE_SELL"/><value enum="9" description="MARKET_ON_CLOSE_IMBALANCE_BUY"/><value enum="10" description="MARKET_ON_CLOSE_IMBALANCE_SELL"/><value enum="12" description="NO_MARKET_IMBALANCE"/><value enum="13" description="NO_MARKET_ON_CLOSE_IMBALANCE"/><value enum="14" description="ITS_PRE_OPENING"/><value enum="15" description="NEW_PRICE_INDICATION"/><value enum="16" description="TRADE_DISSEMINATION_TIME"/><value enum="17" description="READY_TO_TRADE"/><value enum="18" description="NOT_AVAILABLE_FOR_TRADING"/><value enum="19" description="NOT_TRADED_ON_THIS_MARKET"/><value enum="20" description="UNKNOWN_OR_INVALID"/><value enum="21" description="PRE_OPEN"/><value enum="22" description="OPENING_ROTATION"/><value enum="23" description="FAST_MARKET"/><value enum="24" description="PRE_CROSS"/><value enum="25" description="CROSS"/><value enum="26" description="POST_CLOSE"/><value enum="27" description="NO_CANCEL"/></field>
<field number="327" name="HaltReasonInt" type="INT"><value enum="0" description="NEWS_DISSEMINATION"/><value enum="1" description="ORDER_INFLUX"/><value enum="2" description="ORDER_IMBALANCE"/><value enum="3" description="ADDITIONAL_INFORMATION"/><value enum="4" description="NEWS_PENDING"/><value enum="5" description="EQUIPMENT_CHANGEOVER"/></field>
<field number="328" name="InViewOfCommon" type="BOOLEAN"/>
<field number="329" name="DueToRelated" type="BOOLEAN"/>
<field number="330" name="BuyVolume" type="QTY"/>
<field number="331" name="SellVolume" type="QTY"/>
<field number="332" name="HighPx" type="PRICE"/>
<field number="333" name="LowPx" type="PRICE"/>
<field number="334" name="Adjustment" type="INT"><value enum="1" description="CANCEL"/><value enum="2" description="ERROR"/><value enum="3" description="CORRECTION"/></field>
<field number="335" name="TradSesReqID" type="STRING"/>
<field number="336" name="TradingSessionID" type="STRING"><value enum="1" description="DAY"/><value enum="2" description="HALF_DAY"/><value enum="3" description="MORNING"/><value enum="4" description="AFTERNOON"/><value enum="5" description="EVENING"/><value enum="6" description="AFTER_HOURS"/><value enum="7" description="HOLIDAY"/></field>
<field number="337" name="ContraTrader" type="STRING"/>
<field number="338" name="TradSesMethod" type="INT"><value enum="1" description="ELECTRONIC"/><value enum="2" description="OPEN_OUTCRY"/><value enum="3" description="TWO_PARTY"/><value enum="4" description="VOICE"/></field>
<field number="339" name="TradSesMode" type="INT"><value enum="1" description="TESTING"/><value enum="2" description="SIMULATED"/><value enum="3" description="PRODUCTION"/></field>
<field number="340" name="TradSesStatus" type="INT"><value enum="0" description="UNKNOWN"/><value enum="1" description="HALTED"/><value enum="2" description="OPEN"/><value enum="3" description="CLOSED"/><value enum="4" description="PRE_OPEN"/><value enum="5" description="PRE_CLOSE"/><value enum="6" description="REQUEST_REJECTED"/></field>
<field number="341" name="TradSesStartTime" type="UTCTIMESTAMP"/>
<field number="342" name="TradSesOpenTime" type="UTCTIMESTAMP"/>
<field number="343" name="TradSesPreCloseTime" type="UTCTIMESTAMP"/>
<field number="344" name="TradSesCloseTime" type="UTCTIMESTAMP"/>
<field number="345" name="TradSesEndTime" type="UTCTIMESTAMP"/>
<field number="346" name="NumberOfOrders" type="INT"/>
<field number="347" name="MessageEncoding" type="STRING"/>
<field number="348" name="EncodedIssuerLen" type="LENGTH"/>
<field number="349" name="EncodedIssuer" type="DATA"/>
<field number="350" name="EncodedSecurityDescLen" type="LENGTH"/>
<field number="351" name="EncodedSecurityDesc" type="DATA"/>
<field number="354" name="EncodedTextLen" type="LENGTH"/>
<field number="355" name="EncodedText" type="DATA"/>
<field number="358" name="EncodedHeadlineLen" type="LENGTH"/>
<field number="359" name="EncodedHeadline" type="DATA"/>
<field number="360" name="EncodedAllocTextLen" type="LENGTH"/>
<field number="361" name="EncodedAllocText" type="DATA"/>
<field number="362" name="EncodedUnderlyingIssuerLen" type="LENGTH"/>
<field number="363" name="EncodedUnderlyingIssuer" type="DATA"/>
<field number="364" name="EncodedUnderlyingSecurityDescLen" type="LENGTH"/>
<field number="365" name="EncodedUnderlyingSecurityDesc" type="DATA"/>
<field number="367" name="QuoteSetValidUntilTime" type="UTCTIMESTAMP"/>
<field number="368" name="QuoteEntryRejectReason" type="INT"/>
<field number="369" name="LastMsgSeqNumProcessed" type="SEQNUM"/>
<field number="371" name="RefTagID" type="INT"/>
<field number="372" name="RefMsgType" type="STRING"/>
<field number="373" name="SessionRejectReason" type="INT"><value enum="0" description="INVALID_TAG_NUMBER"/><value enum="1" description="REQUIRED_TAG_MISSING"/><value enum="2" description="TAG_NOT_DEFINED_FOR_THIS_MESSAGE_TYPE"/><value enum="3" description="UNDEFINED_TAG"/><value enum="4" description="TAG_SPECIFIED_WITHOUT_AVALUE"/><value enum="5" description="VALUE_IS_INCORRECT"/><value enum="6" description="INCORRECT_DATA_FORMAT_FOR_VALUE"/><value enum="7" description="DECRYPTION_PROBLEM"/><value enum="8" description="SIGNATURE_PROBLEM"/><value enum="9" description="COMP_ID_PROBLEM"/><value enum="10" description="SENDING_TIME_ACCURACY_PROBLEM"/><value enum="11" description="INVALID_MSG_TYPE"/><value enum="12" description="XML_VALIDATION_ERROR"/><value enum="13" description="TAG_APPEARS_MORE_THAN_ONCE"/><value enum="14" description="TAG_SPECIFIED_OUT_OF_REQUIRED_ORDER"/><value enum="15" description="REPEATING_GROUP_FIELDS_OUT_OF_ORDER"/><value enum="16" description="INCORRECT_NUM_IN_GROUP_COUNT_FOR_REPEATING_GROUP"/><value enum="17" description="NON_DATA_VALUE_INCLUDES_FIELD_DELIMITER"/><value enum="18" description="INVALID_UNSUPPORTED_APPL_VER"/><value enum="99" description="OTHER"/></field>
<field number="375" name="ContraBroker" type="STRING"/>
<field number="376" name="ComplianceID" type="STRING"/>
<field number="377" name="SolicitedFlag" type="BOOLEAN"/>
<field number="378" name="ExecRestatementReason" type="INT"><value enum="0" description="GT_CORPORATE_ACTION"/><value enum="1" description="GT_RENEWAL"/><value enum="2" description="VERBAL_CHANGE"/><value enum="3" description="REPRICING_OF_ORDER"/><value enum="4" description="BROKER_OPTION"/><value enum="5" description="PARTIAL_DECLINE_OF_ORDER_QTY"/><value enum="6" description="CANCEL_ON_TRADING_HALT"/><value enum="7" description="CANCEL_ON_SYSTEM_FAILURE"/><value enum="8" description="MARKET"/><value enum="9" description="CANCELED"/><value enum="10" description="WAREHOUSE_RECAP"/><value enum="11" description="PEG_REFRESH"/><value enum="12" description="CANCEL_ON_CONNECTION_LOSS"/><value enum="13" description="CANCEL_ON_LOGOUT"/><value enum="14" description="ASSIGN_TIME_PRIORITY"/><value enum="15" description="CANCELLED_FOR_TRADE_PRICE_VIOLATION"/><value enum="16" description="CANCELLED_FOR_CROSS_IMBALANCE"/><value enum="17" description="CXLD_SMP"/><value enum="18" description="CXLD_SMP_AGGRESSIVE"/><value enum="19" description="CXLD_SMP_PASSIVE"/><value enum="20" description="CXLD_SMP_AGGRESSIVE_PASSIVE"/><value enum="99" description="OTHER"/></field>
<field number="379" name="BusinessRejectRefID" type="STRING"/>
<field number="380" name="BusinessRejectReason" type="INT"><value enum="0" description="OTHER"/><value enum="1" description="UNKNOWN_ID"/><value enum="2" description="UNKNOWN_SECURITY"/><value enum="3" description="UNSUPPORTED_MESSAGE_TYPE"/><value enum="4" description="APPLICATION_NOT_AVAILABLE"/><value enum="5" description="CONDITIONALLY_REQUIRED_FIELD_MISSING"/><value enum="6" description="NOT_AUTHORIZED"/><value enum="7" description="DELIVER_TO_FIRM_NOT_AVAILABLE_AT_THIS_TIME"/><value enum="8" description="THROTTLE_LIMIT_EXCEEDED"/><value enum="9" description="THROTTLE_LIMIT_EXCEEDED_SESSION_DISCONNECTED"/><value enum="10" description="THROTTLED_MESSAGES_REJECTED_ON_REQUEST"/><value enum="18" description="INVALID_PRICE_INCREMENT"/></field>
<field number="381" name="GrossTradeAmt" type="AMT"/>
<field number="382" name="NoContraBrokers" type="NUMINGROUP"/>
<field number="383" name="MaxMessageSize" type="LENGTH"/>
<field number="384" name="NoMsgTypes" type="NUMINGROUP"/>
<field number="385" name="MsgDirection" type="CHAR"><value enum="R" description="RECEIVE"/><value enum="S" description="SEND"/></field>
<field number="386" name="NoTradingSessions" type="NUMINGROUP"/>
<field number="387" name="TotalVolumeTraded" type="QTY"/>
<field number="388" name="DiscretionInst" type="CHAR"><value enum="0" description="RELATED_TO_DISPLAYED_PRICE"/><value enum="1" description="RELATED_TO_MARKET_PRICE"/><value enum="2" description="RELATED_TO_PRIMARY_PRICE"/><value enum="3" description="RELATED_TO_LOCAL_PRIMARY_PRICE"/><value enum="4" description="RELATED_TO_MIDPOINT_PRICE"/><value enum="5" description="RELATED_TO_LAST_TRADE_PRICE"/><value enum="6" description="RELATED_TO_VWAP"/><value enum="7" description="AVERAGE_PRICE_GUARANTEE"/></field>
<field number="389" name="DiscretionOffsetValue" type="FLOAT"/>
<field number="390" name="BidID" type="STRING"/>
<field number="393" name="TotNoRelatedSym" type="INT"/>
<field number="423" name="PriceType" type="INT"><value enum="1" description="PERCENTAGE"/><value enum="2" description="PER_UNIT"/><value enum="3" description="FIXED_AMOUNT"/><value enum="4" description="DISCOUNT"/><value enum="5" description="PREMIUM"/><value enum="6" description="SPREAD"/><value enum="7" description="TED_PRICE"/><value enum="8" description="TED_YIELD"/><value enum="9" description="YIELD"/><value enum="10" description="FIXED_CABINET_TRADE_PRICE"/><value enum="11" description="VARIABLE_CABINET_TRADE_PRICE"/><value enum="12" description="PRICE_SPREAD"/><value enum="13" description="PRODUCT_TICKS_IN_HALVES"/><value enum="14" description="PRODUCT_TICKS_IN_FOURTHS"/><value enum="15" description="PRODUCT_TICKS_IN_EIGHTHS"/><value enum="16" description="PRODUCT_TICKS_IN_SIXTEENTHS"/><value enum="17" description="PRODUCT_TICKS_IN_THIRTY_SECONDS"/><value enum="18" description="PRODUCT_TICKS_IN_SIXTY_FOURTHS"/><value enum="19" description="PRODUCT_TICKS_IN_ONE_TWENTY_EIGHTHS"/><value enum="20" description="NORMAL_RATE_REPRESENTATION"/><value enum="21" description="INVERSE_RATE_REPRESENTATION"/><value enum="22" description="BASIS_POINTS"/><value enum="23" description="UPFRONT_POINTS"/><value enum="24" description="INTEREST_RATE"/><value enum="25" description="PERCENTAGE_NOTIONAL"/></field>
<field number="424" name="DayOrderQty" type="QTY"/>
<field number="425" name="DayCumQty" type="QTY"/>
<field number="426" name="DayAvgPx" type="PRICE"/>
<field number="427" name="GTBookingInst" type="INT"><value enum="0" description="BOOK_OUT_ALL_TRADES_ON_DAY_OF_EXECUTION"/><value enum="1" description="ACCUMULATE_UNTIL_FILLED_OR_EXPIRED"/><value enum="2" description="ACCUMULATE_UNTIL_VERBALLY_NOTIFIED_OTHERWISE"/></field>
<field number="430" name="NetGrossInd" type="INT"><value enum="1" description="NET"/><value enum="2" description="GROSS"/></field>
<field number="432" name="ExpireDate" type="LOCALMKTDATE"/>
<field number="434" name="CxlRejResponseTo" type="CHAR"><value enum="1" description="ORDER_CANCEL_REQUEST"/><value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST"/></field>
<field number="435" name="UnderlyingCouponRate" type="PERCENTAGE"/>
<field number="436" name="UnderlyingContractMultiplier" type="FLOAT"/>
<field number="437" name="ContraTradeQty" type="QTY"/>
<field number="438" name="ContraTradeTime" type="UTCTIMESTAMP"/>
<field number="442" name="MultiLegReportingType" type="CHAR"><value enum="1" description="SINGLE_SECURITY"/><value enum="2" description="INDIVIDUAL_LEG_OF_AMULTI_LEG_SECURITY"/><value enum="3" description="MULTI_LEG_SECURITY"/></field>
<field number="443" name="StrikeTime" type="UTCTIMESTAMP"/>
<field number="447" name="PartyIDSource" type="CHAR"><value enum="6" description="UK_NATIONAL_INSURANCE_OR_PENSION_NUMBER"/><value enum="7" description="US_SOCIAL_SECURITY_NUMBER"/><value enum="8" description="US_EMPLOYER_OR_TAX_ID_NUMBER"/><value enum="9" description="AUSTRALIAN_BUSINESS_NUMBER"/><value enum="A" description="AUSTRALIAN_TAX_FILE_NUMBER"/><value enum="J" description="TAX_ID"/><value enum="1" description="KOREAN_INVESTOR_ID"/><value enum="2" description="TAIWANESE_FOREIGN_INVESTOR_ID"/><value enum="3" description="TAIWANESE_TRADING_ACCT"/><value enum="4" description="MALAYSIAN_CENTRAL_DEPOSITORY"/><value enum="5" description="CHINESE_INVESTOR_ID"/><value enum="I" description="ISITC_ACRONYM"/><value enum="B" description="BIC"/><value enum="C" description="GENERAL_IDENTIFIER"/><value enum="D" description="PROPRIETARY"/><value enum="E" description="ISO_COUNTRY_CODE"/><value enum="F" description="SETTLEMENT_ENTITY_LOCATION"/><value enum="G" description="MIC"/><value enum="H" description="CSD_PARTICIPANT"/><value enum="K" description="AUSTRALIAN_COMPANY_NUMBER"/><value enum="L" description="AUSTRALIAN_REGISTERED_BODY_NUMBER"/><value enum="M" description="CFTC_REPORTING_FIRM_IDENTIFIER"/><value enum="N" description="LEGAL_ENTITY_IDENTIFIER"/><value enum="O" description="INTERIM_IDENTIFIER"/><value enum="P" description="SHORT_CODE_IDENTIFIER"/><value enum="Q" description="NATIONAL_ID_NATURAL_PERSON"/><value enum="R" description="INDIA_PERMANENT_ACCOUNT_NUMBER"/><value enum="S" description="FDID"/><value enum="T" description="SPSAID"/><value enum="U" description="MASTER_SPSAID"/></field>
<field number="448" name="PartyID" type="STRING"/>
<field number="451" name="NetChgPrevDay" type="PRICEOFFSET"/>
<field number="452" name="PartyRole" type="INT"><value enum="1" description="EXECUTING_FIRM"/><value enum="2" description="BROKER_OF_CREDIT"/><value enum="3" description="CLIENT_ID"/><value enum="4" description="CLEARING_FIRM"/><value enum="5" description="INVESTOR_ID"/><value enum="6" description="INTRODUCING_FIRM"/><value enum="7" description="ENTERING_FIRM"/><value enum="8" description="LOCATE"/><value enum="9" description="FUND_MANAGER_CLIENT_ID"/><value enum="10" description="SETTLEMENT_LOCATION"/><value enum="11" description="ORDER_ORIGINATION_TRADER"/><value enum="12" description="EXECUTING_TRADER"/><value enum="13" description="ORDER_ORIGINATION_FIRM"/><value enum="14" description="GIVEUP_CLEARING_FIRM_DEPR"/><value enum="15" description="CORRESPONDANT_CLEARING_FIRM"/><value enum="16" description="EXECUTING_SYSTEM"/><value enum="17" description="CONTRA_FIRM"/><value enum="18" description="CONTRA_CLEARING_FIRM"/><value enum="19" description="SPONSORING_FIRM"/><value enum="20" description="UNDERLYING_CONTRA_FIRM"/><value enum="21" description="CLEARING_ORGANIZATION"/><value enum="22" description="EXCHANGE"/><value enum="24" description="CUSTOMER_ACCOUNT"/><value enum="25" description="CORRESPONDENT_CLEARING_ORGANIZATION"/><value enum="26" description="CORRESPONDENT_BROKER"/><value enum="27" description="BUYER"/><value enum="28" description="CUSTODIAN"/><value enum="29" description="INTERMEDIARY"/><value enum="30" description="AGENT"/><value enum="31" description="SUB_CUSTODIAN"/><value enum="32" description="BENEFICIARY"/><value enum="33" description="INTERESTED_PARTY"/><value enum="34" description="REGULATORY_BODY"/><value enum="35" description="LIQUIDITY_PROVIDER"/><value enum="36" description="ENTERING_TRADER"/><value enum="37" description="CONTRA_TRADER"/><value enum="38" description="POSITION_ACCOUNT"/><value enum="39" description="CONTRA_INVESTOR_ID"/><value enum="40" description="TRANSFER_TO_FIRM"/><value enum="41" description="CONTRA_POSITION_ACCOUNT"/><value enum="42" description="CONTRA_EXCHANGE"/><value enum="43" description="INTERNAL_CARRY_ACCOUNT"/><value enum="44" description="ORDER_ENTRY_OPERATOR_ID"/><value enum="45" description="SECONDARY_ACCOUNT_NUMBER"/><value enum="46" description="FOREIGN_FIRM"/><value enum="47" description="THIRD_PARTY_ALLOCATION_FIRM"/><value enum="48" description="CLAIMING_ACCOUNT"/><value enum="49" description="ASSET_MANAGER"/><value enum="50" description="PLEDGOR_ACCOUNT"/><value enum="51" description="PLEDGEE_ACCOUNT"/><value enum="52" description="LARGE_TRADER_REPORTABLE_ACCOUNT"/><value enum="53" description="TRADER_MNEMONIC"/><value enum="54" description="SENDER_LOCATION"/><value enum="55" description="SESSION_ID"/><value enum="56" description="ACCEPTABLE_COUNTERPARTY"/><value enum="57" description="UNACCEPTABLE_COUNTERPARTY"/><value enum="58" description="ENTERING_UNIT"/><value enum="59" description="EXECUTING_UNIT"/><value enum="60" description="INTRODUCING_BROKER"/><value enum="61" description="QUOTE_ORIGINATOR"/><value enum="62" description="REPORT_ORIGINATOR"/><value enum="63" description="SYSTEMATIC_INTERNALISER"/><value enum="64" description="MULTILATERAL_TRADING_FACILITY"/><value enum="65" description="REGULATED_MARKET"/><value enum="66" description="MARKET_MAKER"/><value enum="67" description="INVESTMENT_FIRM"/><value enum="68" description="HOST_COMPETENT_AUTHORITY"/><value enum="69" description="HOME_COMPETENT_AUTHORITY"/><value enum="70" description="COMPETENT_AUTHORITY_LIQUIDITY"/><value enum="71" description="COMPETENT_AUTHORITY_TRANSACTION_VENUE"/><value enum="72" description="REPORTING_INTERMEDIARY"/><value enum="73" description="EXECUTION_VENUE"/><value enum="74" description="MARKET_DATA_ENTRY_ORIGINATOR"/><value enum="75" description="LOCATION_ID"/><value enum="76" description="DESK_ID"/><value enum="77" description="MARKET_DATA_MARKET"/><value enum="78" description="ALLOCATION_ENTITY"/><value enum="79" description="PRIME_BROKER"/><value enum="80" description="STEP_OUT_FIRM"/><value enum="81" description="BROKER_CLEARING_ID"/><value enum="82" description="CENTRAL_REGISTRATION_DEPOSITORY"/><value enum="83" description="CLEARING_ACCOUNT"/><value enum="84" description="ACCEPTABLE_SETTLING_COUNTERPARTY"/><value enum="85" description="UNACCEPTABLE_SETTLING_COUNTERPARTY"/><value enum="86" description="CLS_MEMBER_BANK"/><value enum="87" description="IN_CONCERT_GROUP"/><value enum="88" description="IN_CONCERT_CONTROLLING_ENTITY"/><value enum="89" description="LARGE_POSITIONS_REPORTING_ACCOUNT"/><value enum="90" description="SETTLEMENT_FIRM"/><value enum="91" description="SETTLEMENT_ACCOUNT"/><value enum="92" description="REPORTING_MARKET_CENTER"/><value enum="93" description="RELATED_REPORTING_MARKET_CENTER"/><value enum="94" description="AWAY_MARKET"/><value enum="95" description="GIVEUP_TRADING_FIRM"/><value enum="96" description="TAKEUP_TRADING_FIRM"/><value enum="97" description="GIVEUP_CLEARING_FIRM"/><value enum="98" description="TAKEUP_CLEARING_FIRM"/><value enum="99" description="ORIGINATING_MARKET"/><value enum="100" description="MARGIN_ACCOUNT"/><value enum="101" description="COLLATERAL_ASSET_ACCOUNT"/><value enum="102" description="DATA_REPOSITORY"/><value enum="103" description="CALCULATION_AGENT"/><value enum="104" description="EXERCISE_NOTICE_SENDER"/><value enum="105" description="EXERCISE_NOTICE_RECEIVER"/><value enum="106" description="RATE_REFERENCE_BANK"/><value enum="107" description="CORRESPONDENT"/><value enum="109" description="BENEFICIARY_BANK"/><value enum="110" description="BORROWER"/><value enum="111" description="PRIMARY_OBLIGATOR"/><value enum="112" description="GUARANTOR"/><value enum="113" description="EXCLUDED_REFERENCE_ENTITY"/><value enum="114" description="DETERMINING_PARTY"/><value enum="115" description="HEDGING_PARTY"/><value enum="116" description="REPORTING_ENTITY"/><value enum="117" description="SALES_PERSON"/><value enum="118" description="OPERATOR"/><value enum="119" description="CSD"/><value enum="120" description="ICSD"/><value enum="121" description="TRADING_SUB_ACCOUNT"/><value enum="122" description="INVESTMENT_DECISION_MAKER"/><value enum="123" description="PUBLISHING_INTERMEDIARY"/><value enum="124" description="CSD_PARTICIPANT"/><value enum="125" description="ISSUER"/><value enum="126" description="CONTRA_CUSTOMER_ACCOUNT"/><value enum="127" description="CONTRA_INVESTMENT_DECISION_MAKER"/></field>
<field number="453" name="NoPartyIDs" type="NUMINGROUP"/>
<field number="454" name="NoSecurityAltID" type="NUMINGROUP"/>
<field number="455" name="SecurityAltID" type="STRING"/>
<field number="456" name="SecurityAltIDSource" type="STRING"/>
<field number="457" name="NoUnderlyingSecurityAltID" type="NUMINGROUP"/>
<field number="458" name="UnderlyingSecurityAltID" type="STRING"/>
<field number="459" name="UnderlyingSecurityAltIDSource" type="STRING"/>
<field number="460" name="Product" type="INT"><value enum="1" description="AGENCY"/><value enum="2" description="COMMODITY"/><value enum="3" description="CORPORATE"/><value enum="4" description="CURRENCY"/><value enum="5" description="EQUITY"/><value enum="6" description="GOVERNMENT"/><value enum="7" description="INDEX"/><value enum="8" description="LOAN"/><value enum="9" description="MONEYMARKET"/><value enum="10" description="MORTGAGE"/><value enum="11" description="MUNICIPAL"/><value enum="12" description="OTHER"/><value enum="13" description="FINANCING"/></field>
<field number="461" name="CFICode" type="STRING"/>
<field number="462" name="UnderlyingProduct" type="INT"/>
<field number="463" name="UnderlyingCFICode" type="STRING"/>
<field number="464" name="TestMessageIndicator" type="BOOLEAN"/>
<field number="467" name="IndividualAllocID" type="STRING"/>
<field number="468" name="RoundingDirection" type="CHAR"><value enum="0" description="ROUND_TO_NEAREST"/><value enum="1" description="ROUND_DOWN"/><value enum="2" description="ROUND_UP"/></field>
<field number="469" name="RoundingModulus" type="FLOAT"/>
<field number="470" name="CountryOfIssue" type="COUNTRY"/>
<field number="471" name="StateOrProvinceOfIssue" type="STRING"/>
<field number="472" name="LocaleOfIssue" type="STRING"/>
<field number="479" name="CommCurrency" type="CURRENCY"/>
<field number="480" name="CancellationRights" type="CHAR"><value enum="Y" description="YES"/><value enum="N" description="NO_EXECUTION_ONLY"/><value enum="M" description="NO_WAIVER_AGREEMENT"/><value enum="O" description="NO_INSTITUTIONAL"/></field>
<field number="481" name="MoneyLaunderingStatus" type="CHAR"><value enum="Y" description="PASSED"/><value enum="N" description="NOT_CHECKED"/><value enum="1" description="EXEMPT_BELOW_LIMIT"/><value enum="2" description="EXEMPT_MONEY_TYPE"/><value enum="3" description="EXEMPT_AUTHORISED"/></field>
<field number="483" name="TransBkdTime" type="UTCTIMESTAMP"/>
<field number="484" name="ExecPriceType" type="CHAR"><value enum="B" description="BID_PRICE"/><value enum="C" description="CREATION_PRICE"/><value enum="D" description="CREATION_PRICE_PLUS_ADJUSTMENT_PERCENT"/><value enum="E" description="CREATION_PRICE_PLUS_ADJUSTMENT_AMOUNT"/><value enum="O" description="OFFER_PRICE"/><value enum="P" description="OFFER_PRICE_MINUS_ADJUSTMENT_PERCENT"/><value enum="Q" description="OFFER_PRICE_MINUS_ADJUSTMENT_AMOUNT"/><value enum="S" description="SINGLE_PRICE"/></field>
<field number="485" name="ExecPriceAdjustment" type="FLOAT"/>
<field number="487" name="TradeReportTransType" type="INT"><value enum="0" description="NEW"/><value enum="1" description="CANCEL"/><value enum="2" description="REPLACE"/><value enum="3" description="RELEASE"/><value enum="4" description="REVERSE"/><value enum="5" description="CANCEL_DUE_TO_BACK_OUT_OF_TRADE"/></field>
<field number="492" name="PaymentMethod" type="INT"><value enum="1" description="CREST"/><value enum="2" description="NSCC"/><value enum="3" description="EUROCLEAR"/><value enum="4" description="CLEARSTREAM"/><value enum="5" description="CHEQUE"/><value enum="6" description="TELEGRAPHIC_TRANSFER"/><value enum="7" description="FED_WIRE"/><value enum="8" description="DEBIT_CARD"/><value enum="9" description="DIRECT_DEBIT"/><value enum="10" description="DIRECT_CREDIT"/><value enum="11" description="CREDIT_CARD"/><value enum="12" description="ACH_DEBIT"/><value enum="13" description="ACH_CREDIT"/><value enum="14" description="BPAY"/><value enum="15" description="HIGH_VALUE_CLEARING_SYSTEM"/><value enum="16" description="CHIPS"/><value enum="17" description="SWIFT"/><value enum="18" description="CHAPS"/><value enum="19" description="SIC"/><value enum="20" description="EURO_SIC"/><value enum="999" description="OTHER"/></field>
<field number="494" name="Designation" type="STRING"/>
<field number="497" name="FundRenewWaiv" type="CHAR"><value enum="N" description="NO"/><value enum="Y" description="YES"/></field>
<field number="513" name="RegistID" type="STRING"/>
<field number="515" name="ExecValuationPoint" type="UTCTIMESTAMP"/>
<field number="516" name="OrderPercent" type="PERCENTAGE"/>
<field number="518" name="NoContAmts" type="NUMINGROUP"/>
<field number="519" name="ContAmtType" type="INT"><value enum="1" description="COMMISSION_AMOUNT"/><value enum="2" description="COMMISSION_PERCENT"/><value enum="3" description="INITIAL_CHARGE_AMOUNT"/><value enum="4" description="INITIAL_CHARGE_PERCENT"/><value enum="5" description="DISCOUNT_AMOUNT"/><value enum="6" description="DISCOUNT_PERCENT"/><value enum="7" description="DILUTION_LEVY_AMOUNT"/><value enum="8" description="DILUTION_LEVY_PERCENT"/><value enum="9" description="EXIT_CHARGE_AMOUNT"/><value enum="10" description="EXIT_CHARGE_PERCENT"/><value enum="11" description="FUND_BASED_RENEWAL_COMMISSION_PERCENT"/><value enum="12" description="PROJECTED_FUND_VALUE"/><value enum="13" description="FUND_BASED_RENEWAL_COMMISSION_ON_ORDER"/><value enum="14" description="FUND_BASED_RENEWAL_COMMISSION_ON_FUND"/><value enum="15" description="NET_SETTLEMENT_AMOUNT"/></field>
<field number="520" name="ContAmtValue" type="FLOAT"/>
<field number="521" name="ContAmtCurr" type="CURRENCY"/>
<field number="522" name="OwnerType" type="INT"><value enum="1" description="INDIVIDUAL_INVESTOR"/><value enum="2" description="PUBLIC_COMPANY"/><value enum="3" description="PRIVATE_COMPANY"/><value enum="4" description="INDIVIDUAL_TRUSTEE"/><value enum="5" description="COMPANY_TRUSTEE"/><value enum="6" description="PENSION_PLAN"/><value enum="7" description="CUSTODIAN_UNDER_GIFTS_TO_MINORS_ACT"/><value enum="8" description="TRUSTS"/><value enum="9" description="FIDUCIARIES"/><value enum="10" description="NETWORKING_SUB_ACCOUNT"/><value enum="11" description="NON_PROFIT_ORGANIZATION"/><value enum="12" description="CORPORATE_BODY"/><value enum="13" description="NOMINEE"/><value enum="14" description="INSTITUTIONAL_CUSTOMER"/><value enum="15" description="COMBINED"/><value enum="16" description="MEMBER_FIRM_EMPLOYEE"/><value enum="17" description="MARKET_MAKING_ACCOUNT"/><value enum="18" description="PROPRIETARY_ACCOUNT"/><value enum="19" description="NONBROKER_DEALER"/><value enum="20" description="UNKNOWN_BENEFICIAL_OWNER_TYPE"/><value enum="21" description="FIRMS_ERROR_ACCOUNT"/><value enum="22" description="FIRM_AGENCY_AVERAGE_PRICE_ACCOUNT"/></field>
<field number="523" name="PartySubID" type="STRING"/>
<field number="524" name="NestedPartyID" type="STRING"/>
<field number="525" name="NestedPartyIDSource" type="CHAR"/>
<field number="526" name="SecondaryClOrdID" type="STRING"/>
<field number="527" name="SecondaryExecID" type="STRING"/>
<field number="528" name="OrderCapacity" type="CHAR"><value enum="A" description="AGENCY"/><value enum="G" description="PROPRIETARY"/><value enum="I" description="INDIVIDUAL"/><value enum="P" description="PRINCIPAL"/><value enum="R" description="RISKLESS_PRINCIPAL"/><value enum="W" description="AGENT_FOR_OTHER_MEMBER"/><value enum="M" description="MIXED_CAPACITY"/></field>
<field number="529" name="OrderRestrictions" type="MULTIPLECHARVALUE"><value enum="1" description="PROGRAM_TRADE"/><value enum="2" description="INDEX_ARBITRAGE"/><value enum="3" description="NON_INDEX_ARBITRAGE"/><value enum="4" description="COMPETING_MARKET_MAKER"/><value enum="5" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_SECURITY"/><value enum="6" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_UNDERLYING"/><value enum="7" description="FOREIGN_ENTITY"/><value enum="8" description="EXTERNAL_MARKET_PARTICIPANT"/><value enum="9" description="EXTERNAL_INTER_CONNECTED_MARKET_LINKAGE"/><value enum="A" description="RISKLESS_ARBITRAGE"/><value enum="B" description="ISSUER_HOLDING"/><value enum="C" description="ISSUE_PRICE_STABILIZATION"/><value enum="D" description="NON_ALGORITHMIC"/><value enum="E" description="ALGORITHMIC"/><value enum="F" description="CROSS"/><value enum="G" description="INSIDER_ACCOUNT"/><value enum="H" description="SIGNIFICANT_SHAREHOLDER"/><value enum="I" description="NORMAL_COURSE_ISSUER_BID"/></field>
<field number="530" name="MassCancelRequestType" type="CHAR"><value enum="1" description="CANCEL_ORDERS_FOR_ASECURITY"/><value enum="2" description="CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY"/><value enum="3" description="CANCEL_ORDERS_FOR_APRODUCT"/><value enum="4" description="CANCEL_ORDERS_FOR_ACFI_CODE"/><value enum="5" description="CANCEL_ORDERS_FOR_ASECURITY_TYPE"/><value enum="6" description="CANCEL_ORDERS_FOR_ATRADING_SESSION"/><value enum="7" description="CANCEL_ALL_ORDERS"/><value enum="8" description="CANCEL_ORDERS_FOR_AMARKET"/><value enum="9" description="CANCEL_ORDERS_FOR_AMARKET_SEGMENT"/><value enum="A" description="CANCEL_ORDERS_FOR_ASECURITY_GROUP"/><value enum="B" description="CANCEL_ORDERS_FOR_SECURITY_ISSUER"/><value enum="C" description="CANCEL_FOR_ISSUER_OF_UNDERLYING_SECURITY"/></field>
<field number="531" name="MassCancelResponse" type="CHAR"><value enum="0" description="CANCEL_REQUEST_REJECTED"/><value enum="1" description="CANCEL_ORDERS_FOR_ASECURITY"/><value enum="2" description="CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY"/><value enum="3" description="CANCEL_ORDERS_FOR_APRODUCT"/><value enum="4" description="CANCEL_ORDERS_FOR_ACFI_CODE"/><value enum="5" description="CANCEL_ORDERS_FOR_ASECURITY_TYPE"/><value enum="6" description="CANCEL_ORDERS_FOR_ATRADING_SESSION"/><value enum="7" description="CANCEL_ALL_ORDERS"/><value enum="8" description="CANCEL_ORDERS_FOR_AMARKET"/><value enum="9" description="CANCEL_ORDERS_FOR_AMARKET_SEGMENT"/><value enum="A" description="CANCEL_ORDERS_FOR_ASECURITY_GROUP"/><value enum="B" description="CANCEL_ORDERS_FOR_ASECURITIES_ISSUER"/><value enum="C" description="CANCEL_ORDERS_FOR_ISSUER_OF_UNDERLYING_SECURITY"/></field>
<field number="532" name="MassCancelRejectReason" type="INT"><value enum="0" description="MASS_CANCEL_NOT_SUPPORTED"/><value enum="1" description="INVALID_OR_UNKNOWN_SECURITY"/><value enum="2" description="INVALID_OR_UNKNOWN_UNDERLYING_SECURITY"/><value enum="3" description="INVALID_OR_UNKNOWN_PRODUCT"/><value enum="4" description="INVALID_OR_UNKNOWN_CFI_CODE"/><value enum="5" description="INVALID_OR_UNKNOWN_SECURITY_TYPE"/><value enum="6" description="INVALID_OR_UNKNOWN_TRADING_SESSION"/><value enum="7" description="INVALID_OR_UNKNOWN_MARKET"/><value enum="8" description="INVALID_OR_UNKOWN_MARKET_SEGMENT"/><value enum="9" description="INVALID_OR_UNKNOWN_SECURITY_GROUP"/><value enum="10" description="INVALID_OR_UNKNOWN_SECURITY_ISSUER"/><value enum="11" description="INVALID_OR_UNKNOWN_ISSUER_OF_UNDERLYING_SECURITY"/><value enum="99" description="OTHER"/></field>
<field number="533" name="TotalAffectedOrders" type="INT"/>
<field number="534" name="NoAffectedOrders" type="NUMINGROUP"/>
<field number="535" name="AffectedOrderID" type="STRING"/>
<field number="536" name="AffectedSecondaryOrderID" type="STRING"/>
<field number="537" name="QuoteType" type="INT"><value enum="0" description="INDICATIVE"/><value enum="1" description="TRADEABLE"/><value enum="2" description="RESTRICTED_TRADEABLE"/><value enum="3" description="COUNTER"/><value enum="4" description="INITIALLY_TRADEABLE"/></field>
<field number="538" name="NestedPartyRole" type="INT"/>
<field number="539" name="NoNestedPartyIDs" type="NUMINGROUP"/>
<field number="541" name="MaturityDate" type="LOCALMKTDATE"/>
<field number="542" name="UnderlyingMaturityDate" type="LOCALMKTDATE"/>
<field number="543" name="InstrRegistry" type="STRING"/>
<field number="544" name="CashMargin" type="CHAR"><value enum="1" description="CASH"/><value enum="2" description="MARGIN_OPEN"/><value enum="3" description="MARGIN_CLOSE"/></field>
<field number="545" name="NestedPartySubID" type="STRING"/>
<field number="546" name="Scope" type="MULTIPLECHARVALUE"><value enum="1" description="LOCAL_MARKET"/><value enum="2" description="NATIONAL"/><value enum="3" description="GLOBAL"/></field>
<field number="547" name="MDImplicitDelete" type="BOOLEAN"/>
<field number="548" name="CrossID" type="STRING"/>
<field number="549" name="CrossType" type="INT"><value enum="1" description="CROSS_AON"/><value enum="2" description="CROSS_IOC"/><value enum="3" description="CROSS_ONE_SIDE"/><value enum="4" description="CROSS_SAME_PRICE"/><value enum="5" description="BASIS_CROSS"/><value enum="6" description="CONTINGENT_CROSS"/><value enum="7" description="VWAP_CROSS"/><value enum="8" description="STS_CROSS"/><value enum="9" description="CUSTOMER_TO_CUSTOMER"/></field>
<field number="551" name="OrigCrossID" type="STRING"/>
<field number="552" name="NoSides" type="NUMINGROUP"><value enum="1" description="ONE_SIDE"/><value enum="2" description="BOTH_SIDES"/></field>
<field number="553" name="Username" type="STRING"/>
<field number="554" name="Password" type="STRING"/>
<field number="555" name="NoLegs" type="NUMINGROUP"/>
<field number="556" name="LegCurrency" type="CURRENCY"/>
<field number="559" name="SecurityListRequestType" type="INT"><value enum="0" description="SYMBOL"/><value enum="1" description="SECURITY_TYPE_AND"/><value enum="2" description="PRODUCT"/><value enum="3" description="TRADING_SESSION_ID"/><value enum="4" description="ALL_SECURITIES"/><value enum="5" description="MARKET_ID_OR_MARKET_ID"/></field>
<field number="560" name="SecurityRequestResult" type="INT"><value enum="0" description="VALID_REQUEST"/><value enum="1" description="INVALID_OR_UNSUPPORTED_REQUEST"/><value enum="2" description="NO_INSTRUMENTS_FOUND"/><value enum="3" description="NOT_AUTHORIZED_TO_RETRIEVE_INSTRUMENT_DATA"/><value enum="4" description="INSTRUMENT_DATA_TEMPORARILY_UNAVAILABLE"/><value enum="5" description="REQUEST_FOR_INSTRUMENT_DATA_NOT_SUPPORTED"/></field>
<field number="561" name="RoundLot" type="QTY"/>
<field number="562" name="MinTradeVol" type="QTY"/>
<field number="564" name="LegPositionEffect" type="CHAR"/>
<field number="565" name="LegCoveredOrUncovered" type="INT"/>
<field number="566" name="LegPrice" type="PRICE"/>
<field number="567" name="TradSesStatusRejReason" type="INT"><value enum="1" description="UNKNOWN_OR_INVALID_TRADING_SESSION_ID"/><value enum="99" description="OTHER"/></field>
<field number="568" name="TradeRequestID" type="STRING"/>
<field number="569" name="TradeRequestType" type="INT"><value enum="0" description="ALL_TRADES"/><value enum="1" description="MATCHED_TRADES_MATCHING_CRITERIA"/><value enum="2" description="UNMATCHED_TRADES_THAT_MATCH_CRITERIA"/><value enum="3" description="UNREPORTED_TRADES_THAT_MATCH_CRITERIA"/><value enum="4" description="ADVISORIES_THAT_MATCH_CRITERIA"/></field>
<field number="570" name="PreviouslyReported" type="BOOLEAN"/>
<field number="571" name="TradeReportID" type="STRING"/>
<field number="572" name="TradeReportRefID" type="STRING"/>
<field number="573" name="MatchStatus" type="CHAR"><value enum="0" description="COMPARED"/><value enum="1" description="UNCOMPARED"/><value enum="2" description="ADVISORY_OR_ALERT"/><value enum="3" description="MISMATCHED"/></field>
<field number="574" name="MatchType" type="STRING"><value enum="1" description="ONE_PARTY_TRADE_REPORT"/><value enum="2" description="TWO_PARTY_TRADE_REPORT"/><value enum="3" description="CONFIRMED_TRADE_REPORT"/><value enum="4" description="AUTO_MATCH"/><value enum="5" description="CROSS_AUCTION"/><value enum="6" description="COUNTER_ORDER_SELECTION"/><value enum="7" description="CALL_AUCTION"/><value enum="8" description="ISSUING"/><value enum="9" description="SYSTEMATIC_INTERNALISER"/><value enum="10" description="AUTO_MATCH_LAST_LOOK"/><value enum="11" description="CROSS_AUCTION_LAST_LOOK"/><value enum="M3" description="ACT_ACCEPTED_TRADE"/><value enum="M4" description="ACT_DEFAULT_TRADE"/><value enum="M5" description="ACT_DEFAULT_AFTER_M2"/><value enum="M6" description="ACTM6_MATCH"/><value enum="A1" description="EXACT_MATCH_PLUS4_BADGES_EXEC_TIME"/><value enum="A2" description="EXACT_MATCH_PLUS4_BADGES"/><value enum="A3" description="EXACT_MATCH_PLUS2_BADGES_EXEC_TIME"/><value enum="A4" description="EXACT_MATCH_PLUS2_BADGES"/><value enum="A5" description="EXACT_MATCH_PLUS_EXEC_TIME"/><value enum="AQ" description="STAMPED_ADVISORIES_OR_SPECIALIST_ACCEPTS"/><value enum="S1" description="A1_EXACT_MATCH_SUMMARIZED_QUANTITY"/><value enum="S2" description="A2_EXACT_MATCH_SUMMARIZED_QUANTITY"/><value enum="S3" description="A3_EXACT_MATCH_SUMMARIZED_QUANTITY"/><value enum="S4" description="A4_EXACT_MATCH_SUMMARIZED_QUANTITY"/><value enum="S5" description="A5_EXACT_MATCH_SUMMARIZED_QUANTITY"/><value enum="M1" description="EXACT_MATCH_MINUS_BADGES_TIMES"/><value enum="M2" description="SUMMARIZED_MATCH_MINUS_BADGES_TIMES"/><value enum="MT" description="OCS_LOCKED_IN"/></field>
<field number="575" name="OddLot" type="BOOLEAN"/>
<field number="576" name="NoClearingInstructions" type="NUMINGROUP"/>
<field number="577" name="ClearingInstruction" type="INT"><value enum="0" description="PROCESS_NORMALLY"/><value enum="1" description="EXCLUDE_FROM_ALL_NETTING"/><value enum="2" description="BILATERAL_NETTING_ONLY"/><value enum="3" description="EX_CLEARING"/><value enum="4" description="SPECIAL_TRADE"/><value enum="5" description="MULTILATERAL_NETTING"/><value enum="6" description="CLEAR_AGAINST_CENTRAL_COUNTERPARTY"/><value enum="7" description="EXCLUDE_FROM_CENTRAL_COUNTERPARTY"/><value enum="8" description="MANUAL_MODE"/><value enum="9" description="AUTOMATIC_POSTING_MODE"/><value enum="10" description="AUTOMATIC_GIVE_UP_MODE"/><value enum="11" description="QUALIFIED_SERVICE_REPRESENTATIVE_QSR"/><value enum="12" description="CUSTOMER_TRADE"/><value enum="13" description="SELF_CLEARING"/><value enum="14" description="BUY_IN"/></field>
<field number="578" name="TradeInputSource" type="STRING"/>
<field number="579" name="TradeInputDevice" type="STRING"/>
<field number="580" name="NoDates" type="NUMINGROUP"/>
<field number="581" name="AccountType" type="INT"><value enum="1" description="CARRIED_CUSTOMER_SIDE"/><value enum="2" description="CARRIED_NON_CUSTOMER_SIDE"/><value enum="3" description="HOUSE_TRADER"/><value enum="4" description="FLOOR_TRADER"/><value enum="6" description="CARRIED_NON_CUSTOMER_SIDE_CROSS_MARGINED"/><value enum="7" description="HOUSE_TRADER_CROSS_MARGINED"/><value enum="8" description="JOINT_BACK_OFFICE_ACCOUNT"/><value enum="9" description="EQUITIES_SPECIALIST"/><value enum="10" description="OPTIONS_MARKET_MAKER"/><value enum="11" description="OPTIONS_FIRM_ACCOUNT"/><value enum="12" description="ACCOUNT_CUSTOMER_NON_CUSTOMER_ORDERS"/><value enum="13" description="ACCOUNT_ORDERS_MULTIPLE_CUSTOMERS"/></field>
<field number="582" name="CustOrderCapacity" type="INT"><value enum="1" description="MEMBER_TRADING_FOR_THEIR_OWN_ACCOUNT"/><value enum="2" description="CLEARING_FIRM_TRADING_FOR_ITS_PROPRIETARY_ACCOUNT"/><value enum="3" description="MEMBER_TRADING_FOR_ANOTHER_MEMBER"/><value enum="4" description="ALL_OTHER"/><value enum="5" description="RETAIL_CUSTOMER"/></field>
<field number="583" name="ClOrdLinkID" type="STRING"/>
<field number="584" name="MassStatusReqID" type="STRING"/>
<field number="585" name="MassStatusReqType" type="INT"><value enum="1" description="STATUS_FOR_ORDERS_FOR_ASECURITY"/><value enum="2" description="STATUS_FOR_ORDERS_FOR_AN_UNDERLYING_SECURITY"/><value enum="3" description="STATUS_FOR_ORDERS_FOR_APRODUCT"/><value enum="4" description="STATUS_FOR_ORDERS_FOR_ACFI_CODE"/><value enum="5" description="STATUS_FOR_ORDERS_FOR_ASECURITY_TYPE"/><value enum="6" description="STATUS_FOR_ORDERS_FOR_ATRADING_SESSION"/><value enum="7" description="STATUS_FOR_ALL_ORDERS"/><value enum="8" description="STATUS_FOR_ORDERS_FOR_APARTY_ID"/><value enum="9" description="STATUS_FOR_SECURITY_ISSUER"/><value enum="10" description="STATUS_FOR_ISSUER_OF_UNDERLYING_SECURITY"/></field>
<field number="586" name="OrigOrdModTime" type="UTCTIMESTAMP"/>
<field number="587" name="LegSettlType" type="STRING"/>
<field number="588" name="LegSettlDate" type="LOCALMKTDATE"/>
<field number="589" name="DayBookingInst" type="CHAR"><value enum="0" description="AUTO"/><value enum="1" description="SPEAK_WITH_ORDER_INITIATOR_BEFORE_BOOKING"/><value enum="2" description="ACCUMULATE"/></field>
<field number="590" name="BookingUnit" type="CHAR"><value enum="0" description="EACH_PARTIAL_EXECUTION_IS_ABOOKABLE_UNIT"/><value enum="1" description="AGGREGATE_PARTIAL_EXECUTIONS_ON_THIS_ORDER"/><value enum="2" description="AGGREGATE_EXECUTIONS_FOR_THIS_SYMBOL"/></field>
<field number="591" name="PreallocMethod" type="CHAR"><value enum="0" description="PRO_RATA"/><value enum="1" description="DO_NOT_PRO_RATA"/></field>
<field number="592" name="UnderlyingCountryOfIssue" type="COUNTRY"/>
<field number="593" name="UnderlyingStateOrProvinceOfIssue" type="STRING"/>
<field number="594" name="UnderlyingLocaleOfIssue" type="STRING"/>
<field number="595" name="UnderlyingInstrRegistry" type="STRING"/>
<field number="596" name="LegCountryOfIssue" type="COUNTRY"/>
<field number="597" name="LegStateOrProvinceOfIssue" type="STRING"/>
<field number="598" name="LegLocaleOfIssue" type="STRING"/>
<field number="599" name="LegInstrRegistry" type="STRING"/>
<field number="600" name="LegSymbol" type="STRING"/>
<field number="601" name="LegSymbolSfx" type="STRING"/>
<field number="602" name="LegSecurityID" type="STRING"/>
<field number="603" name="LegSecurityIDSource" type="STRING"/>
<field number="604" name="NoLegSecurityAltID" type="NUMINGROUP"/>
<field number="605" name="LegSecurityAltID" type="STRING"/>
<field number="606" name="LegSecurityAltIDSource" type="STRING"/>
<field number="607" name="LegProduct" type="INT"/>
<field number="608" name="LegCFICode" type="STRING"/>
<field number="609" name="LegSecurityType" type="STRING"/>
<field number="610" name="LegMaturityMonthYear" type="MONTHYEAR"/>
<field number="611" name="LegMaturityDate" type="LOCALMKTDATE"/>
<field number="612" name="LegStrikePrice" type="PRICE"/>
<field number="613" name="LegOptAttribute" type="CHAR"/>
<field number="614" name="LegContractMultiplier" type="FLOAT"/>
<field number="615" name="LegCouponRate" type="PERCENTAGE"/>
<field number="616" name="LegSecurityExchange" type="EXCHANGE"/>
<field number="617" name="LegIssuer" type="STRING"/>
<field number="618" name="EncodedLegIssuerLen" type="LENGTH"/>
<field number="619" name="EncodedLegIssuer" type="DATA"/>
<field number="620" name="LegSecurityDesc" type="STRING"/>
<field number="621" name="EncodedLegSecurityDescLen" type="LENGTH"/>
<field number="622" name="EncodedLegSecurityDesc" type="DATA"/>
<field number="623" name="LegRatioQty" type="FLOAT"/>
<field number="624" name="LegSide" type="CHAR"/>
<field number="625" name="TradingSessionSubID" type="STRING"><value enum="1" description="PRE_TRADING"/><value enum="2" description="OPENING_OR_OPENING_AUCTION"/><value enum="3" description="CONTINUOUS"/><value enum="4" description="CLOSING_OR_CLOSING_AUCTION"/><value enum="5" description="POST_TRADING"/><value enum="6" description="SCHEDULED_INTRADAY_AUCTION"/><value enum="7" description="QUIESCENT"/><value enum="8" description="ANY_AUCTION"/><value enum="9" description="UNSCHEDULED_INTRADAY_AUCTION"/><value enum="10" description="OUT_OF_MAIN_SESSION_TRADING"/><value enum="11" description="PRIVATE_AUCTION"/><value enum="12" description="PUBLIC_AUCTION"/><value enum="13" description="GROUP_AUCTION"/></field>
<field number="627" name="NoHops" type="NUMINGROUP"/>
<field number="628" name="HopCompID" type="STRING"/>
<field number="629" name="HopSendingTime" type="UTCTIMESTAMP"/>
<field number="630" name="HopRefID" type="SEQNUM"/>
<field number="631" name="MidPx" type="PRICE"/>
<field number="632" name="BidYield" type="PERCENTAGE"/>
<field number="633" name="MidYield" type="PERCENTAGE"/>
<field number="634" name="OfferYield" type="PERCENTAGE"/>
<field number="635" name="ClearingFeeIndicator" type="STRING"><value enum="1" description="FIRST_YEAR_DELEGATE"/><value enum="2" description="SECOND_YEAR_DELEGATE"/><value enum="3" description="THIRD_YEAR_DELEGATE"/><value enum="4" description="FOURTH_YEAR_DELEGATE"/><value enum="5" description="FIFTH_YEAR_DELEGATE"/><value enum="9" description="SIXTH_YEAR_DELEGATE"/><value enum="B" description="CBOE_MEMBER"/><value enum="C" description="NON_MEMBER_AND_CUSTOMER"/><value enum="E" description="EQUITY_MEMBER_AND_CLEARING_MEMBER"/><value enum="F" description="FULL_AND_ASSOCIATE_MEMBER"/><value enum="H" description="FIRMS106_HAND106_J"/><value enum="I" description="GIM"/><value enum="L" description="LESSEE106_FEMPLOYEES"/><value enum="M" description="ALL_OTHER_OWNERSHIP_TYPES"/></field>
<field number="636" name="WorkingIndicator" type="BOOLEAN"/>
<field number="637" name="LegLastPx" type="PRICE"/>
<field number="638" name="PriorityIndicator" type="INT"><value enum="0" description="PRIORITY_UNCHANGED"/><value enum="1" description="LOST_PRIORITY_AS_RESULT_OF_ORDER_CHANGE"/></field>
<field number="639" name="PriceImprovement" type="PRICEOFFSET"/>
<field number="640" name="Price2" type="PRICE"/>
<field number="641" name="LastForwardPoints2" type="PRICEOFFSET"/>
<field number="642" name="BidForwardPoints2" type="PRICEOFFSET"/>
<field number="643" name="OfferForwardPoints2" type="PRICEOFFSET"/>
<field number="644" name="RFQReqID" type="STRING"/>
<field number="645" name="MktBidPx" type="PRICE"/>
<field number="646" name="MktOfferPx" type="PRICE"/>
<field number="647" name="MinBidSize" type="QTY"/>
<field number="648" name="MinOfferSize" type="QTY"/>
<field number="649" name="QuoteStatusReqID" type="STRING"/>
<field number="651" name="UnderlyingLastPx" type="PRICE"/>
<field number="652" name="UnderlyingLastQty" type="QTY"/>
<field number="654" name="LegRefID" type="STRING"/>
<field number="655" name="ContraLegRefID" type="STRING"/>
<field number="656" name="SettlCurrBidFxRate" type="FLOAT"/>
<field number="657" name="SettlCurrOfferFxRate" type="FLOAT"/>
<field number="658" name="QuoteRequestRejectReason" type="INT"><value enum="1" description="UNKNOWN_SYMBOL"/><value enum="2" description="EXCHANGE"/><value enum="3" description="QUOTE_REQUEST_EXCEEDS_LIMIT"/><value enum="4" description="TOO_LATE_TO_ENTER"/><value enum="5" description="INVALID_PRICE"/><value enum="6" description="NOT_AUTHORIZED_TO_REQUEST_QUOTE"/><value enum="7" description="NO_MATCH_FOR_INQUIRY"/><value enum="8" description="NO_MARKET_FOR_INSTRUMENT"/><value enum="9" description="NO_INVENTORY"/><value enum="10" description="PASS"/><value enum="11" description="INSUFFICIENT_CREDIT"/><value enum="12" description="EXCEEDED_CLIP_SIZE_LIMIT"/><value enum="13" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT"/><value enum="14" description="EXCEEDED_DV01_PV01_LIMIT"/><value enum="15" description="EXCEEDED_CS01_LIMIT"/><value enum="99" description="OTHER"/></field>
<field number="660" name="AcctIDSource" type="INT"><value enum="1" description="BIC"/><value enum="2" description="SID_CODE"/><value enum="3" description="TFM"/><value enum="4" description="OMGEO"/><value enum="5" description="DTCC_CODE"/><value enum="6" description="SPSAID"/><value enum="99" description="OTHER"/></field>
<field number="661" name="AllocAcctIDSource" type="INT"/>
<field number="662" name="BenchmarkPrice" type="PRICE"/>
<field number="663" name="BenchmarkPriceType" type="INT"/>
<field number="667" name="ContractSettlMonth" type="MONTHYEAR"/>
<field number="668" name="DeliveryForm" type="INT"><value enum="1" description="BOOK_ENTRY"/><value enum="2" description="BEARER"/></field>
<field number="669" name="LastParPx" type="PRICE"/>
<field number="670" name="NoLegAllocs" type="NUMINGROUP"/>
<field number="671" name="LegAllocAccount" type="STRING"/>
<field number="672" name="LegIndividualAllocID" type="STRING"/>
<field number="673" name="LegAllocQty" type="QTY"/>
<field number="674" name="LegAllocAcctIDSource" type="INT"/>
<field number="675" name="LegSettlCurrency" type="CURRENCY"/>
<field number="676" name="LegBenchmarkCurveCurrency" type="CURRENCY"/>
<field number="677" name="LegBenchmarkCurveName" type="STRING"/>
<field number="678" name="LegBenchmarkCurvePoint" type="STRING"/>
<field number="679" name="LegBenchmarkPrice" type="PRICE"/>
<field number="680" name="LegBenchmarkPriceType" type="INT"/>
<field number="681" name="LegBidPx" type="PRICE"/>
<field number="682" name="LegIOIQty" type="STRING"/>
<field number="683" name="NoLegStipulations" type="NUMINGROUP"/>
<field number="684" name="LegOfferPx" type="PRICE"/>
<field number="685" name="LegOrderQty" type="QTY"/>
<field number="686" name="LegPriceType" type="INT"/>
<field number="687" name="LegQty" type="QTY"/>
<field number="688" name="LegStipulationType" type="STRING"/>
<field number="689" name="LegStipulationValue" type="STRING"/>
<field number="690" name="LegSwapType" type="INT"><value enum="1" description="PAR_FOR_PAR"/><value enum="2" description="MODIFIED_DURATION"/><value enum="4" description="RISK"/><value enum="5" description="PROCEEDS"/></field>
<field number="691" name="Pool" type="STRING"/>
<field number="692" name="QuotePriceType" type="INT"><value enum="1" description="PERCENT"/><value enum="2" description="PER_SHARE"/><value enum="3" description="FIXED_AMOUNT"/><value enum="4" description="DISCOUNT"/><value enum="5" description="PREMIUM"/><value enum="6" description="SPREAD"/><value enum="7" description="TED_PRICE"/><value enum="8" description="TED_YIELD"/><value enum="9" description="YIELD_SPREAD"/><value enum="10" description="YIELD"/><value enum="12" description="PRICE_SPREAD"/><value enum="13" description="PRODUCT_TICKS_IN_HALVES"/><value enum="14" description="PRODUCT_TICKS_IN_FOURTHS"/><value enum="15" description="PRODUCT_TICKS_IN_EIGHTHS"/><value enum="16" description="PRODUCT_TICKS_IN_SIXTEENTHS"/><value enum="17" description="PRODUCT_TICKS_IN_THIRTY_SECONDS"/><value enum="18" description="PRODUCT_TICKS_IN_SIXTY_FOURTHS"/><value enum="19" description="PRODUCT_TICKS_IN_ONE_TWENTY_EIGHTHS"/><value enum="20" description="NORMAL_RATE_REPRESENTATION"/><value enum="21" description="INVERSE_RATE_REPRESENTATION"/><value enum="22" description="BASIS_POINTS"/><value enum="23" description="UP_FRONT_POINTS"/><value enum="24" description="INTEREST_RATE"/><value enum="25" description="PERCENTAGE_OF_NOTIONAL"/></field>
<field number="693" name="QuoteRespID" type="STRING"/>
<field number="694" name="QuoteRespType" type="INT"><value enum="1" description="HIT"/><value enum="2" description="COUNTER"/><value enum="3" description="EXPIRED"/><value enum="4" description="COVER"/><value enum="5" description="DONE_AWAY"/><value enum="6" description="PASS"/><value enum="7" description="END_TRADE"/><value enum="8" description="TIMED_OUT"/><value enum="9" description="TIED"/><value enum="10" description="TIED_COVER"/><value enum="11" description="ACCEPT"/><value enum="12" description="TERMINATE_CONTRACT"/></field>
<field number="695" name="QuoteQualifier" type="CHAR"/>
<field number="696" name="YieldRedemptionDate" type="LOCALMKTDATE"/>
<field number="697" name="YieldRedemptionPrice" type="PRICE"/>
<field number="698" name="YieldRedemptionPriceType" type="INT"/>
<field number="699" name="BenchmarkSecurityID" type="STRING"/>
<field number="701" name="YieldCalcDate" type="LOCALMKTDATE"/>
<field number="702" name="NoPositions" type="NUMINGROUP"/>
<field number="703" name="PosType" type="STRING"><value enum="ALC" description="ALLOCATION_TRADE_QTY"/><value enum="AS" description="OPTION_ASSIGNMENT"/><value enum="ASF" description="AS_OF_TRADE_QTY"/><value enum="DLV" description="DELIVERY_QTY"/><value enum="ETR" description="ELECTRONIC_TRADE_QTY"/><value enum="EX" description="OPTION_EXERCISE_QTY"/><value enum="FIN" description="END_OF_DAY_QTY"/><value enum="IAS" description="INTRA_SPREAD_QTY"/><value enum="IES" description="INTER_SPREAD_QTY"/><value enum="PA" description="ADJUSTMENT_QTY"/><value enum="PIT" description="PIT_TRADE_QTY"/><value enum="SOD" description="START_OF_DAY_QTY"/><value enum="SPL" description="INTEGRAL_SPLIT"/><value enum="TA" description="TRANSACTION_FROM_ASSIGNMENT"/><value enum="TOT" description="TOTAL_TRANSACTION_QTY"/><value enum="TQ" description="TRANSACTION_QUANTITY"/><value enum="TRF" description="TRANSFER_TRADE_QTY"/><value enum="TX" description="TRANSACTION_FROM_EXERCISE"/><value enum="XM" description="CROSS_MARGIN_QTY"/><value enum="RCV" description="RECEIVE_QUANTITY"/><value enum="CAA" description="CORPORATE_ACTION_ADJUSTMENT"/><value enum="DN" description="DELIVERY_NOTICE_QTY"/><value enum="EP" description="EXCHANGE_FOR_PHYSICAL_QTY"/><value enum="PNTN" description="PRIVATELY_NEGOTIATED_TRADE_QTY"/><value enum="DLT" description="NET_DELTA_QTY"/><value enum="CEA" description="CREDIT_EVENT_ADJUSTMENT"/><value enum="SEA" description="SUCCESSION_EVENT_ADJUSTMENT"/><value enum="NET" description="NET_QTY"/><value enum="GRS" description="GROSS_QTY"/><value enum="ITD" description="INTRADAY_QTY"/><value enum="NDAS" description="GROSS_LONG_NON_DELTA_ADJUSTED_SWAPTION_POSITION"/><value enum="DAS" description="LONG_DELTA_ADJUSTED_PAIRED_SWAPTION_POSITION"/><value enum="EXP" description="EXPIRING_QUANTITY"/><value enum="UNEX" description="QUANTITY_NOT_EXERCISED"/><value enum="REQ" description="REQUESTED_EXERCISE_QUANTITY"/><value enum="CFE" description="CASH_FUTURES_EQUIVALENT_QUANTITY"/><value enum="SECLN" description="LOAN_OR_BORROWED_QUANTITY"/></field>
<field number="704" name="LongQty" type="QTY"/>
<field number="705" name="ShortQty" type="QTY"/>
<field number="706" name="PosQtyStatus" type="INT"><value enum="0" description="SUBMITTED"/><value enum="1" description="ACCEPTED"/><value enum="2" description="REJECTED"/></field>
<field number="707" name="PosAmtType" type="STRING"><value enum="CASH" description="CASH_AMOUNT"/><value enum="CRES" description="CASH_RESIDUAL_AMOUNT"/><value enum="FMTM" description="FINAL_MARK_TO_MARKET_AMOUNT"/><value enum="IMTM" description="INCREMENTAL_MARK_TO_MARKET_AMOUNT"/><value enum="PREM" description="PREMIUM_AMOUNT"/><value enum="SMTM" description="START_OF_DAY_MARK_TO_MARKET_AMOUNT"/><value enum="TVAR" description="TRADE_VARIATION_AMOUNT"/><value enum="VADJ" description="VALUE_ADJUSTED_AMOUNT"/><value enum="SETL" description="SETTLEMENT_VALUE"/><value enum="ICPN" description="INITIAL_TRADE_COUPON_AMOUNT"/><value enum="ACPN" description="ACCRUED_COUPON_AMOUNT"/><value enum="CPN" description="COUPON_AMOUNT"/><value enum="IACPN" description="INCREMENTAL_ACCRUED_COUPON"/><value enum="CMTM" description="COLLATERALIZED_MARK_TO_MARKET"/><value enum="ICMTM" description="INCREMENTAL_COLLATERALIZED_MARK_TO_MARKET"/><value enum="DLV" description="COMPENSATION_AMOUNT"/><value enum="BANK" description="TOTAL_BANKED_AMOUNT"/><value enum="COLAT" description="TOTAL_COLLATERALIZED_AMOUNT"/><value enum="LSNV" description="LONG_PAIRED_SWAP_NOTIONAL_VALUE"/><value enum="SSNV" description="SHORT_PAIRED_SWAP_NOTIONAL_VALUE"/><value enum="SACPN" description="START_OF_DAY_ACCRUED_COUPON"/><value enum="NPV" description="NET_PRESENT_VALUE"/><value enum="SNPV" description="START_OF_DAY_NET_PRESENT_VALUE"/><value enum="NCF" description="NET_CASH_FLOW"/><value enum="PVFEES" description="PRESENT_VALUE_OF_FEES"/><value enum="PV01" description="PRESENT_VALUE_ONE_BASIS_POINTS"/><value enum="5YREN" description="FIVE_YEAR_EQUIVALENT_NOTIONAL"/><value enum="UMTM" description="UNDISCOUNTED_MARK_TO_MARKET"/><value enum="MTD" description="MARK_TO_MODEL"/><value enum="VMTM" description="MARK_TO_MARKET_VARIANCE"/><value enum="VMTD" description="MARK_TO_MODEL_VARIANCE"/><value enum="UPFRNT" description="UPFRONT_PAYMENT"/><value enum="ENDV" description="END_VALE"/><value enum="MGNLN" description="OUTSTANDING_MARGIN_LOAN"/><value enum="LNVL" description="LOAN_VALUE"/></field>
<field number="708" name="PosAmt" type="AMT"/>
<field number="711" name="NoUnderlyings" type="NUMINGROUP"/>
<field number="715" name="ClearingBusinessDate" type="LOCALMKTDATE"/>
<field number="716" name="SettlSessID" type="STRING"><value enum="ITD" description="INTRADAY"/><value enum="RTH" description="REGULAR_TRADING_HOURS"/><value enum="ETH" description="ELECTRONIC_TRADING_HOURS"/><value enum="EOD" description="END_OF_DAY"/></field>
<field number="717" name="SettlSessSubID" type="STRING"/>
<field number="725" name="ResponseTransportType" type="INT"><value enum="0" description="INBAND"/><value enum="1" description="OUT_OF_BAND"/></field>
<field number="726" name="ResponseDestination" type="STRING"/>
<field number="730" name="SettlPrice" type="PRICE"/>
<field number="731" name="SettlPriceType" type="INT"><value enum="1" description="FINAL"/><value enum="2" description="THEORETICAL"/></field>
<field number="734" name="PriorSettlPrice" type="PRICE"/>
<field number="735" name="NoQuoteQualifiers" type="NUMINGROUP"/>
<field number="736" name="AllocSettlCurrency" type="CURRENCY"/>
<field number="738" name="InterestAtMaturity" type="AMT"/>
<field number="739" name="LegDatedDate" type="LOCALMKTDATE"/>
<field number="740" name="LegPool" type="STRING"/>
<field number="748" name="TotNumTradeReports" type="INT"/>
<field number="749" name="TradeRequestResult" type="INT"><value enum="0" description="SUCCESSFUL"/><value enum="1" description="INVALID_OR_UNKNOWN_INSTRUMENT"/><value enum="2" description="INVALID_TYPE_OF_TRADE_REQUESTED"/><value enum="3" description="INVALID_PARTIES"/><value enum="4" description="INVALID_TRANSPORT_TYPE_REQUESTED"/><value enum="5" description="INVALID_DESTINATION_REQUESTED"/><value enum="8" description="TRADE_REQUEST_TYPE_NOT_SUPPORTED"/><value enum="9" description="NOT_AUTHORIZED"/><value enum="99" description="OTHER"/></field>
<field number="750" name="TradeRequestStatus" type="INT"><value enum="0" description="ACCEPTED"/><value enum="1" description="COMPLETED"/><value enum="2" description="REJECTED"/></field>
<field number="751" name="TradeReportRejectReason" type="INT"><value enum="0" description="SUCCESSFUL"/><value enum="1" description="INVALID_PARTY_INFORMATION"/><value enum="2" description="UNKNOWN_INSTRUMENT"/><value enum="3" description="UNAUTHORIZED_TO_REPORT_TRADES"/><value enum="4" description="INVALID_TRADE_TYPE"/><value enum="5" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND"/><value enum="6" description="REFERENCE_PRICE_NOT_AVAILABLE"/><value enum="7" description="NOTIONAL_VALUE_EXCEEDS_THRESHOLD"/><value enum="99" description="OTHER"/></field>
<field number="752" name="SideMultiLegReportingType" type="INT"><value enum="1" description="SINGLE_SECURITY"/><value enum="2" description="INDIVIDUAL_LEG_OF_AMULTILEG_SECURITY"/><value enum="3" description="MULTILEG_SECURITY"/></field>
<field number="753" name="NoPosAmt" type="NUMINGROUP"/>
<field number="756" name="NoNested2PartyIDs" type="NUMINGROUP"/>
<field number="757" name="Nested2PartyID" type="STRING"/>
<field number="758" name="Nested2PartyIDSource" type="CHAR"/>
<field number="759" name="Nested2PartyRole" type="INT"/>
<field number="760" name="Nested2PartySubID" type="STRING"/>
<field number="761" name="BenchmarkSecurityIDSource" type="STRING"/>
<field number="762" name="SecuritySubType" type="STRING"/>
<field number="763" name="UnderlyingSecuritySubType" type="STRING"/>
<field number="764" name="LegSecuritySubType" type="STRING"/>
<field number="768" name="NoTrdRegTimestamps" type="NUMINGROUP"/>
<field number="769" name="TrdRegTimestamp" type="UTCTIMESTAMP"/>
<field number="770" name="TrdRegTimestampType" type="INT"><value enum="1" description="EXECUTION_TIME"/><value enum="2" description="TIME_IN"/><value enum="3" description="TIME_OUT"/><value enum="4" description="BROKER_RECEIPT"/><value enum="5" description="BROKER_EXECUTION"/><value enum="6" description="DESK_RECEIPT"/><value enum="7" description="SUBMISSION_TO_CLEARING"/><value enum="8" description="TIME_PRIORITY"/><value enum="9" description="ORDERBOOK_ENTRY_TIME"/><value enum="10" description="ORDER_SUBMISSION_TIME"/><value enum="11" description="PUBLICLY_REPORTED"/><value enum="12" description="PUBLIC_REPORT_UPDATED"/><value enum="13" description="NON_PUBLICLY_REPORTED"/><value enum="14" description="NON_PUBLIC_REPORT_UPDATED"/><value enum="15" description="SUBMITTED_FOR_CONFIRMATION"/><value enum="16" description="UPDATED_FOR_CONFIRMATION"/><value enum="17" description="CONFIRMED"/><value enum="18" description="UPDATED_FOR_CLEARING"/><value enum="19" description="CLEARED"/><value enum="20" description="ALLOCATIONS_SUBMITTED"/><value enum="21" description="ALLOCATIONS_UPDATED"/><value enum="22" description="ALLOCATIONS_COMPLETED"/><value enum="23" description="SUBMITTED_TO_REPOSITORY"/><value enum="24" description="POST_TRD_CONTNTN_EVNT"/><value enum="25" description="POST_TRADE_VALUATION"/><value enum="26" description="PREVIOUS_TIME_PRIORITY"/><value enum="27" description="IDENTIFIER_ASSIGNED"/><value enum="28" description="PREVIOUS_IDENTIFIER_ASSIGNED"/><value enum="29" description="ORDER_CANCELLATION_TIME"/><value enum="30" description="ORDER_MODIFICATION_TIME"/><value enum="31" description="ORDER_ROUTING_TIME"/><value enum="32" description="TRADE_CANCELLATION_TIME"/><value enum="33" description="TRADE_MODIFICATION_TIME"/><value enum="34" description="REFERENCE_TIME_FOR_NBBO"/></field>
<field number="771" name="TrdRegTimestampOrigin" type="STRING"/>
<field number="775" name="BookingType" type="INT"><value enum="0" description="REGULAR_BOOKING"/><value enum="1" description="CFD"/><value enum="2" description="TOTAL_RETURN_SWAP"/></field>
<field number="779" name="LastUpdateTime" type="UTCTIMESTAMP"/>
<field number="781" name="NoSettlPartyIDs" type="NUMINGROUP"/>
<field number="782" name="SettlPartyID" type="STRING"/>
<field number="783" name="SettlPartyIDSource" type="CHAR"/>
<field number="784" name="SettlPartyRole" type="INT"/>
<field number="785" name="SettlPartySubID" type="STRING"/>
<field number="786" name="SettlPartySubIDType" type="INT"/>
<field number="788" name="TerminationType" type="INT"><value enum="1" description="OVERNIGHT"/><value enum="2" description="TERM"/><value enum="3" description="FLEXIBLE"/><value enum="4" description="OPEN"/></field>
<field number="789" name="NextExpectedMsgSeqNum" type="SEQNUM"/>
<field number="790" name="OrdStatusReqID" type="STRING"/>
<field number="797" name="CopyMsgIndicator" type="BOOLEAN"/>
<field number="801" name="NoSettlPartySubIDs" type="NUMINGROUP"/>
<field number="802" name="NoPartySubIDs" type="NUMINGROUP"/>
<field number="803" name="PartySubIDType" type="INT"><value enum="1" description="FIRM"/><value enum="2" description="PERSON"/><value enum="3" description="SYSTEM"/><value enum="4" description="APPLICATION"/><value enum="5" description="FULL_LEGAL_NAME_OF_FIRM"/><value enum="6" description="POSTAL_ADDRESS"/><value enum="7" description="PHONE_NUMBER"/><value enum="8" description="EMAIL_ADDRESS"/><value enum="9" description="CONTACT_NAME"/><value enum="10" description="SECURITIES_ACCOUNT_NUMBER"/><value enum="11" description="REGISTRATION_NUMBER"/><value enum="12" description="REGISTERED_ADDRESS_FOR_CONFIRMATION"/><value enum="13" description="REGULATORY_STATUS"/><value enum="14" description="REGISTRATION_NAME"/><value enum="15" description="CASH_ACCOUNT_NUMBER"/><value enum="16" description="BIC"/><value enum="17" description="CSD_PARTICIPANT_MEMBER_CODE"/><value enum="18" description="REGISTERED_ADDRESS"/><value enum="19" description="FUND_ACCOUNT_NAME"/><value enum="20" description="TELEX_NUMBER"/><value enum="21" description="FAX_NUMBER"/><value enum="22" description="SECURITIES_ACCOUNT_NAME"/><value enum="23" description="CASH_ACCOUNT_NAME"/><value enum="24" description="DEPARTMENT"/><value enum="25" description="LOCATION_DESK"/><value enum="26" description="POSITION_ACCOUNT_TYPE"/><value enum="27" description="SECURITY_LOCATE_ID"/><value enum="28" description="MARKET_MAKER"/><value enum="29" description="ELIGIBLE_COUNTERPARTY"/><value enum="30" description="PROFESSIONAL_CLIENT"/><value enum="31" description="LOCATION"/><value enum="32" description="EXECUTION_VENUE"/><value enum="33" description="CURRENCY_DELIVERY_IDENTIFIER"/><value enum="34" description="ADDRESS_CITY"/><value enum="35" description="ADDRESS_STATE_OR_PROVINCE"/><value enum="36" description="ADDRESS_POSTAL_CODE"/><value enum="37" description="ADDRESS_STREET"/><value enum="38" description="ADDRESS_ISO_COUNTRY_CODE"/><value enum="39" description="ISO_COUNTRY_CODE"/><value enum="40" description="MARKET_SEGMENT"/><value enum="41" description="CUSTOMER_ACCOUNT_TYPE"/><value enum="42" description="OMNIBUS_ACCOUNT"/><value enum="43" description="FUNDS_SEGREGATION_TYPE"/><value enum="44" description="GUARANTEE_FUND"/><value enum="45" description="SWAP_DEALER"/><value enum="46" description="MAJOR_PARTICIPANT"/><value enum="47" description="FINANCIAL_ENTITY"/><value enum="48" description="US_PERSON"/><value enum="49" description="REPORTING_ENTITY_INDICATOR"/><value enum="50" description="ELECTED_CLEARING_REQUIREMENT_EXCEPTION"/><value enum="51" description="BUSINESS_CENTER"/><value enum="52" description="REFERENCE_TEXT"/><value enum="53" description="SHORT_MARKING_EXEMPT_ACCOUNT"/><value enum="54" description="PARENT_FIRM_IDENTIFIER"/><value enum="55" description="PARENT_FIRM_NAME"/><value enum="56" description="DEAL_IDENTIFIER"/><value enum="57" description="SYSTEM_TRADE_ID"/><value enum="58" description="SYSTEM_TRADE_SUB_ID"/><value enum="59" description="FCM_CODE"/><value enum="60" description="DLVRY_TRML_CODE"/><value enum="61" description="VOLNTY_RPT_ENTITY"/><value enum="62" description="RPT_OBLIG_JURSDCTN"/><value enum="63" description="VOLNTY_RPT_JURSDCTN"/><value enum="64" description="COMPANY_ACTIVITIES"/><value enum="65" description="EE_AREA_DOMICILED"/><value enum="66" description="CONTRACT_LINKED"/><value enum="67" description="CONTRACT_ABOVE"/><value enum="68" description="VOLNTY_RPT_PTY"/><value enum="69" description="END_USER"/><value enum="70" description="LOCATION_OR_JURISDICTION"/><value enum="71" description="DERIVATIVES_DEALER"/><value enum="72" description="DOMICILE"/><value enum="73" description="EXEMPT_FROM_RECOGNITION"/><value enum="74" description="PAYER"/><value enum="75" description="RECEIVER"/><value enum="76" description="SYSTEMATIC_INTERNALISER"/><value enum="77" description="PUBLISHING_ENTITY_INDICATOR"/><value enum="78" description="FIRST_NAME"/><value enum="79" description="SURNAME"/><value enum="80" description="DATE_OF_BIRTH"/><value enum="81" description="ORDER_TRANSMITTING_FIRM"/><value enum="82" description="ORDER_TRANSMITTING_FIRM_BUYER"/><value enum="83" description="ORDER_TRANSMITTER_SELLER"/><value enum="84" description="LEGAL_ENTITY_IDENTIFIER"/><value enum="85" description="SUB_SECTOR_CLASSIFICATION"/><value enum="86" description="PARTY_SIDE"/><value enum="87" description="LEGAL_REGISTRATION_COUNTRY"/></field>
<field number="804" name="NoNestedPartySubIDs" type="NUMINGROUP"/>
<field number="805" name="NestedPartySubIDType" type="INT"/>
<field number="806" name="NoNested2PartySubIDs" type="NUMINGROUP"/>
<field number="807" name="Nested2PartySubIDType" type="INT"/>
<field number="810" name="UnderlyingPx" type="PRICE"/>
<field number="811" name="PriceDelta" type="FLOAT"/>
<field number="812" name="ApplQueueMax" type="INT"/>
<field number="813" name="ApplQueueDepth" type="INT"/>
<field number="814" name="ApplQueueResolution" type="INT"><value enum="0" description="NO_ACTION_TAKEN"/><value enum="1" description="QUEUE_FLUSHED"/><value enum="2" description="OVERLAY_LAST"/><value enum="3" description="END_SESSION"/></field>
<field number="815" name="ApplQueueAction" type="INT"><value enum="0" description="NO_ACTION_TAKEN"/><value enum="1" description="QUEUE_FLUSHED"/><value enum="2" description="OVERLAY_LAST"/><value enum="3" description="END_SESSION"/></field>
<field number="816" name="NoAltMDSource" type="NUMINGROUP"/>
<field number="817" name="AltMDSourceID" type="STRING"/>
<field number="818" name="SecondaryTradeReportID" type="STRING"/>
<field number="819" name="AvgPxIndicator" type="INT"><value enum="0" description="NO_AVERAGE_PRICING"/><value enum="1" description="TRADE"/><value enum="2" description="LAST_TRADE"/><value enum="3" description="NOTIONAL_VALUE_AVERAGE_PX_GROUP_TRADE"/><value enum="4" description="AVERAGE_PRICED_TRADE"/></field>
<field number="820" name="TradeLinkID" type="STRING"/>
<field number="821" name="OrderInputDevice" type="STRING"/>
<field number="822" name="UnderlyingTradingSessionID" type="STRING"/>
<field number="823" name="UnderlyingTradingSessionSubID" type="STRING"/>
<field number="824" name="TradeLegRefID" type="STRING"/>
<field number="825" name="ExchangeRule" type="STRING"/>
<field number="826" name="TradeAllocIndicator" type="INT"><value enum="0" description="ALLOCATION_NOT_REQUIRED"/><value enum="1" description="ALLOCATION_REQUIRED"/><value enum="2" description="USE_ALLOCATION_PROVIDED_WITH_THE_TRADE"/><value enum="3" description="ALLOCATION_GIVE_UP_EXECUTOR"/><value enum="4" description="ALLOCATION_FROM_EXECUTOR"/><value enum="5" description="ALLOCATION_TO_CLAIM_ACCOUNT"/><value enum="6" description="TRADE_SPLIT"/></field>
<field number="827" name="ExpirationCycle" type="INT"><value enum="0" description="EXPIRE_ON_TRADING_SESSION_CLOSE"/><value enum="1" description="EXPIRE_ON_TRADING_SESSION_OPEN"/><value enum="2" description="SPECIFIED_EXPIRATION"/></field>
<field number="828" name="TrdType" type="INT"><value enum="0" description="REGULAR_TRADE"/><value enum="1" description="BLOCK_TRADE"/><value enum="2" description="EFP"/><value enum="3" description="TRANSFER"/><value enum="4" description="LATE_TRADE"/><value enum="5" description="TTRADE"/><value enum="6" description="WEIGHTED_AVERAGE_PRICE_TRADE"/><value enum="7" description="BUNCHED_TRADE"/><value enum="8" description="LATE_BUNCHED_TRADE"/><value enum="9" description="PRIOR_REFERENCE_PRICE_TRADE"/><value enum="10" description="AFTER_HOURS_TRADE"/><value enum="11" description="EXCHANGE_FOR_RISK"/><value enum="12" description="EXCHANGE_FOR_SWAP"/><value enum="13" description="EXCHANGE_OF_FUTURES_FOR"/><value enum="14" description="EXCHANGE_OF_OPTIONS_FOR_OPTIONS"/><value enum="15" description="TRADING_AT_SETTLEMENT"/><value enum="16" description="ALL_OR_NONE"/><value enum="17" description="FUTURES_LARGE_ORDER_EXECUTION"/><value enum="18" description="EXCHANGE_OF_FUTURES_FOR_FUTURES"/><value enum="19" description="OPTION_INTERIM_TRADE"/><value enum="20" description="OPTION_CABINET_TRADE"/><value enum="22" description="PRIVATELY_NEGOTIATED_TRADES"/><value enum="23" description="SUBSTITUTION_OF_FUTURES_FOR_FORWARDS"/><value enum="48" description="NON_STANDARD_SETTLEMENT"/><value enum="49" description="DERIVATIVE_RELATED_TRANSACTION"/><value enum="50" description="PORTFOLIO_TRADE"/><value enum="51" description="VOLUME_WEIGHTED_AVERAGE_TRADE"/><value enum="52" description="EXCHANGE_GRANTED_TRADE"/><value enum="53" description="REPURCHASE_AGREEMENT"/><value enum="54" description="OTC"/><value enum="55" description="EXCHANGE_BASIS_FACILITY"/><value enum="56" description="OPENING_TRADE"/><value enum="57" description="NETTED_TRADE"/><value enum="58" description="BLOCK_SWAP_TRADE"/><value enum="59" description="CREDIT_EVENT_TRADE"/><value enum="60" description="SUCCESSION_EVENT_TRADE"/><value enum="61" description="GIVE_UP_GIVE_IN_TRADE"/><value enum="62" description="DARK_TRADE"/><value enum="63" description="TECHNICAL_TRADE"/><value enum="64" description="BENCHMARK"/><value enum="65" description="PACKAGE_TRADE"/><value enum="66" description="ROLL_TRADE"/><value enum="24" description="ERROR_TRADE"/><value enum="25" description="SPECIAL_CUM_DIVIDEND"/><value enum="26" description="SPECIAL_EX_DIVIDEND"/><value enum="27" description="SPECIAL_CUM_COUPON"/><value enum="28" description="SPECIAL_EX_COUPON"/><value enum="29" description="CASH_SETTLEMENT"/><value enum="30" description="SPECIAL_PRICE"/><value enum="31" description="GUARANTEED_DELIVERY"/><value enum="32" description="SPECIAL_CUM_RIGHTS"/><value enum="33" description="SPECIAL_EX_RIGHTS"/><value enum="34" description="SPECIAL_CUM_CAPITAL_REPAYMENTS"/><value enum="35" description="SPECIAL_EX_CAPITAL_REPAYMENTS"/><value enum="36" description="SPECIAL_CUM_BONUS"/><value enum="37" description="SPECIAL_EX_BONUS"/><value enum="38" description="LARGE_TRADE"/><value enum="39" description="WORKED_PRINCIPAL_TRADE"/><value enum="40" description="BLOCK_TRADES"/><value enum="41" description="NAME_CHANGE"/><value enum="42" description="PORTFOLIO_TRANSFER"/><value enum="43" description="PROROGATION_BUY"/><value enum="44" description="PROROGATION_SELL"/><value enum="45" description="OPTION_EXERCISE"/><value enum="46" description="DELTA_NEUTRAL_TRANSACTION"/><value enum="47" description="FINANCING_TRANSACTION"/></field>
<field number="829" name="TrdSubType" type="INT"><value enum="0" description="CMTA"/><value enum="1" description="INTERNAL_TRANSFER_OR_ADJUSTMENT"/><value enum="2" description="EXTERNAL_TRANSFER_OR_TRANSFER_OF_ACCOUNT"/><value enum="3" description="REJECT_FOR_SUBMITTING_SIDE"/><value enum="4" description="ADVISORY_FOR_CONTRA_SIDE"/><value enum="5" description="OFFSET_DUE_TO_AN_ALLOCATION"/><value enum="6" description="ONSET_DUE_TO_AN_ALLOCATION"/><value enum="7" description="DIFFERENTIAL_SPREAD"/><value enum="8" description="IMPLIED_SPREAD_LEG_EXECUTED_AGAINST_AN_OUTRIGHT"/><value enum="9" description="TRANSACTION_FROM_EXERCISE"/><value enum="10" description="TRANSACTION_FROM_ASSIGNMENT"/><value enum="11" description="ACATS"/><value enum="33" description="OFF_HOURS_TRADE"/><value enum="34" description="ON_HOURS_TRADE"/><value enum="35" description="OTC_QUOTE"/><value enum="36" description="CONVERTED_SWAP"/><value enum="40" description="WASH_TRADE"/><value enum="41" description="TRADE_AT_SETTLEMENT"/><value enum="42" description="AUCTION_TRADE"/><value enum="43" description="TRADE_AT_MARKER"/><value enum="44" description="CREDIT_DEFAULT"/><value enum="45" description="CREDIT_RESTRUCTURING"/><value enum="46" description="MERGER"/><value enum="47" description="SPIN_OFF"/><value enum="48" description="MULTILATERAL_COMPRESSION"/><value enum="50" description="BALANCING"/><value enum="51" description="BASIS_TRADE_INDEX_CLOSE"/><value enum="52" description="TRADE_AT_CASH_OPEN"/><value enum="53" description="TRD_SUBMIT_VENUE_CLR_SETTL"/><value enum="54" description="BILATERAL_COMPRESSION"/><value enum="14" description="AI"/><value enum="15" description="B"/><value enum="16" description="K"/><value enum="17" description="LC"/><value enum="18" description="M"/><value enum="19" description="N"/><value enum="20" description="NM"/><value enum="21" description="NR"/><value enum="22" description="P"/><value enum="23" description="PA"/><value enum="24" description="PC"/><value enum="25" description="PN"/><value enum="26" description="R"/><value enum="27" description="RO"/><value enum="28" description="RT"/><value enum="29" description="SW"/><value enum="30" description="T"/><value enum="31" description="WN"/><value enum="32" description="WT"/><value enum="37" description="CROSSED_TRADE"/><value enum="38" description="INTERIM_PROTECTED_TRADE"/><value enum="39" description="LARGE_IN_SCALE"/></field>
<field number="830" name="TransferReason" type="STRING"/>
<field number="835" name="PegMoveType" type="INT"><value enum="0" description="FLOATING"/><value enum="1" description="FIXED"/></field>
<field number="836" name="PegOffsetType" type="INT"><value enum="0" description="PRICE"/><value enum="1" description="BASIS_POINTS"/><value enum="2" description="TICKS"/><value enum="3" description="PRICE_TIER"/><value enum="4" description="PERCENTAGE"/></field>
<field number="837" name="PegLimitType" type="INT"><value enum="0" description="OR_BETTER"/><value enum="1" description="STRICT"/><value enum="2" description="OR_WORSE"/></field>
<field number="838" name="PegRoundDirection" type="INT"><value enum="1" description="MORE_AGGRESSIVE"/><value enum="2" description="MORE_PASSIVE"/></field>
<field number="839" name="PeggedPrice" type="PRICE"/>
<field number="840" name="PegScope" type="INT"><value enum="1" description="LOCAL"/><value enum="2" description="NATIONAL"/><value enum="3" description="GLOBAL"/><value enum="4" description="NATIONAL_EXCLUDING_LOCAL"/></field>
<field number="841" name="DiscretionMoveType" type="INT"><value enum="0" description="FLOATING"/><value enum="1" description="FIXED"/></field>
<field number="842" name="DiscretionOffsetType" type="INT"><value enum="0" description="PRICE"/><value enum="1" description="BASIS_POINTS"/><value enum="2" description="TICKS"/><value enum="3" description="PRICE_TIER"/></field>
<field number="843" name="DiscretionLimitType" type="INT"><value enum="0" description="OR_BETTER"/><value enum="1" description="STRICT"/><value enum="2" description="OR_WORSE"/></field>
<field number="844" name="DiscretionRoundDirection" type="INT"><value enum="1" description="MORE_AGGRESSIVE"/><value enum="2" description="MORE_PASSIVE"/></field>
<field number="845" name="DiscretionPrice" type="PRICE"/>
<field number="846" name="DiscretionScope" type="INT"><value enum="1" description="LOCAL"/><value enum="2" description="NATIONAL"/><value enum="3" description="GLOBAL"/><value enum="4" description="NATIONAL_EXCLUDING_LOCAL"/></field>
<field number="847" name="TargetStrategy" type="INT"><value enum="1" description="VWAP"/><value enum="2" description="PARTICIPATE"/><value enum="3" description="MININIZE_MARKET_IMPACT"/></field>
<field number="848" name="TargetStrategyParameters" type="STRING"/>
<field number="849" name="ParticipationRate" type="PERCENTAGE"/>
<field number="850" name="TargetStrategyPerformance" type="FLOAT"/>
<field number="851" name="LastLiquidityInd" type="INT"><value enum="0" description="NEITHER_ADDED_NOR_REMOVED_LIQUIDITY"/><value enum="1" description="ADDED_LIQUIDITY"/><value enum="2" description="REMOVED_LIQUIDITY"/><value enum="3" description="LIQUIDITY_ROUTED_OUT"/><value enum="4" description="AUCTION"/><value enum="5" description="TRIGGERED_STOP_ORDER"/><value enum="6" description="TRIGGERED_CONTINGENCY_ORDER"/><value enum="7" description="TRIGGERED_MARKET_ORDER"/><value enum="8" description="REMOVED_LIQUIDITY_AFTER_FIRM_ORDER_COMMITMENT"/><value enum="9" description="AUCTION_EXECUTION_AFTER_FIRM_ORDER_COMMITMENT"/><value enum="10" description="UNKNOWN"/><value enum="11" description="OTHER"/></field>
<field number="852" name="PublishTrdIndicator" type="BOOLEAN"/>
<field number="853" name="ShortSaleReason" type="INT"><value enum="0" description="DEALER_SOLD_SHORT"/><value enum="1" description="DEALER_SOLD_SHORT_EXEMPT"/><value enum="2" description="SELLING_CUSTOMER_SOLD_SHORT"/><value enum="3" description="SELLING_CUSTOMER_SOLD_SHORT_EXEMPT"/><value enum="4" description="QUALIFIED_SERVICE_REPRESENTATIVE"/><value enum="5" description="QSR_OR_AGU_CONTRA_SIDE_SOLD_SHORT_EXEMPT"/></field>
<field number="854" name="QtyType" type="INT"><value enum="0" description="UNITS"/><value enum="1" description="CONTRACTS"/><value enum="2" description="UNITS_OF_MEASURE_PER_TIME_UNIT"/></field>
<field number="855" name="SecondaryTrdType" type="INT"/>
<field number="856" name="TradeReportType" type="INT"><value enum="0" description="SUBMIT"/><value enum="1" description="ALLEGED"/><value enum="2" description="ACCEPT"/><value enum="3" description="DECLINE"/><value enum="4" description="ADDENDUM"/><value enum="5" description="NO"/><value enum="6" description="TRADE_REPORT_CANCEL"/><value enum="7" description="LOCKED_IN"/><value enum="8" description="DEFAULTED"/><value enum="9" description="INVALID_CMTA"/><value enum="10" description="PENDED"/><value enum="11" description="ALLEGED_NEW"/><value enum="12" description="ALLEGED_ADDENDUM"/><value enum="13" description="ALLEGED_NO"/><value enum="14" description="ALLEGED_TRADE_REPORT_CANCEL"/><value enum="15" description="ALLEGED_TRADE_BREAK"/><value enum="16" description="VERIFY"/><value enum="17" description="DISPUTE"/><value enum="18" description="NON_MATERIAL_UPDATE"/></field>
<field number="864" name="NoEvents" type="NUMINGROUP"/>
<field number="865" name="EventType" type="INT"><value enum="1" description="PUT"/><value enum="2" description="CALL"/><value enum="3" description="TENDER"/><value enum="4" description="SINKING_FUND_CALL"/><value enum="5" description="ACTIVATION"/><value enum="6" description="INACTIVIATION"/><value enum="7" description="LAST_ELIGIBLE_TRADE_DATE"/><value enum="8" description="SWAP_START_DATE"/><value enum="9" description="SWAP_END_DATE"/><value enum="10" description="SWAP_ROLL_DATE"/><value enum="11" description="SWAP_NEXT_START_DATE"/><value enum="12" description="SWAP_NEXT_ROLL_DATE"/><value enum="13" description="FIRST_DELIVERY_DATE"/><value enum="14" description="LAST_DELIVERY_DATE"/><value enum="15" description="INITIAL_INVENTORY_DUE_DATE"/><value enum="16" description="FINAL_INVENTORY_DUE_DATE"/><value enum="17" description="FIRST_INTENT_DATE"/><value enum="18" description="LAST_INTENT_DATE"/><value enum="19" description="POSITION_REMOVAL_DATE"/><value enum="20" description="MINIMUM_NOTICE"/><value enum="21" description="DELIVERY_START_TIME"/><value enum="22" description="DELIVERY_END_TIME"/><value enum="23" description="FIRST_NOTICE_DATE"/><value enum="24" description="LAST_NOTICE_DATE"/><value enum="25" description="FIRST_EXERCISE_DATE"/><value enum="26" description="REDEMPTION_DATE"/><value enum="27" description="TRD_CNTNTN_EFCTV_DT"/><value enum="99" description="OTHER"/></field>
<field number="866" name="EventDate" type="LOCALMKTDATE"/>
<field number="867" name="EventPx" type="PRICE"/>
<field number="868" name="EventText" type="STRING"/>
<field number="869" name="PctAtRisk" type="PERCENTAGE"/>
<field number="870" name="NoInstrAttrib" type="NUMINGROUP"/>
<field number="871" name="InstrAttribType" type="INT"><value enum="1" description="FLAT"/><value enum="2" description="ZERO_COUPON"/><value enum="3" description="INTEREST_BEARING"/><value enum="4" description="NO_PERIODIC_PAYMENTS"/><value enum="5" description="VARIABLE_RATE"/><value enum="6" description="LESS_FEE_FOR_PUT"/><value enum="7" description="STEPPED_COUPON"/><value enum="8" description="COUPON_PERIOD"/><value enum="9" description="WHEN"/><value enum="10" description="ORIGINAL_ISSUE_DISCOUNT"/><value enum="11" description="CALLABLE"/><value enum="12" description="ESCROWED_TO_MATURITY"/><value enum="13" description="ESCROWED_TO_REDEMPTION_DATE"/><value enum="14" description="PRE_REFUNDED"/><value enum="15" description="IN_DEFAULT"/><value enum="16" description="UNRATED"/><value enum="17" description="TAXABLE"/><value enum="18" description="INDEXED"/><value enum="19" description="SUBJECT_TO_ALTERNATIVE_MINIMUM_TAX"/><value enum="20" description="ORIGINAL_ISSUE_DISCOUNT_PRICE"/><value enum="21" description="CALLABLE_BELOW_MATURITY_VALUE"/><value enum="22" description="CALLABLE_WITHOUT_NOTICE"/><value enum="23" description="PRICE_TICK_RULES_FOR_SECURITY"/><value enum="24" description="TRADE_TYPE_ELIGIBILITY_DETAILS_FOR_SECURITY"/><value enum="25" description="INSTRUMENT_DENOMINATOR"/><value enum="26" description="INSTRUMENT_NUMERATOR"/><value enum="27" description="INSTRUMENT_PRICE_PRECISION"/><value enum="28" description="INSTRUMENT_STRIKE_PRICE"/><value enum="29" description="TRADEABLE_INDICATOR"/><value enum="30" description="INSTRUMENT_ELIGIBLE_ANON_ORDERS"/><value enum="31" description="MIN_GUARANTEED_FILL_VOLUME"/><value enum="32" description="MIN_GUARANTEED_FILL_STATUS"/><value enum="33" description="TRADE_AT_SETTLEMENT_ELIGIBILITY"/><value enum="34" description="TEST_INSTRUMENT"/><value enum="35" description="DUMMY_INSTRUMENT"/><value enum="36" description="NEGATIVE_SETTLEMENT_PRICE_ELIGIBILITY"/><value enum="37" description="NEGATIVE_STRIKE_PRICE_ELIGIBILITY"/><value enum="38" description="US_STD_CONTRACT_IND"/><value enum="39" description="ADMITTED_TO_TRADING_ON_TRADING_VENUE"/><value enum="40" description="AVERAGE_DAILY_NOTIONAL_AMOUNT"/><value enum="41" description="AVERAGE_DAILY_NUMBER_TRADES"/><value enum="99" description="TEXT"/></field>
<field number="872" name="InstrAttribValue" type="STRING"/>
<field number="873" name="DatedDate" type="LOCALMKTDATE"/>
<field number="874" name="InterestAccrualDate" type="LOCALMKTDATE"/>
<field number="875" name="CPProgram" type="INT"><value enum="1" description="PROGRAM3A3"/><value enum="2" description="PROGRAM42"/><value enum="3" description="PROGRAM3A2"/><value enum="4" description="PROGRAM3A3_AND3C7"/><value enum="5" description="PROGRAM3A4"/><value enum="6" description="PROGRAM3A5"/><value enum="7" description="PROGRAM3A7"/><value enum="8" description="PROGRAM3C7"/><value enum="99" description="OTHER"/></field>
<field number="876" name="CPRegType" type="STRING"/>
<field number="877" name="UnderlyingCPProgram" type="INT"/>
<field number="878" name="UnderlyingCPRegType" type="STRING"/>
<field number="879" name="UnderlyingQty" type="QTY"/>
<field number="880" name="TrdMatchID" type="STRING"/>
<field number="881" name="SecondaryTradeReportRefID" type="STRING"/>
<field number="882" name="UnderlyingDirtyPrice" type="PRICE"/>
<field number="883" name="UnderlyingEndPrice" type="PRICE"/>
<field number="884" name="UnderlyingStartValue" type="AMT"/>
<field number="885" name="UnderlyingCurrentValue" type="AMT"/>
<field number="886" name="UnderlyingEndValue" type="AMT"/>
<field number="887" name="NoUnderlyingStips" type="NUMINGROUP"/>
<field number="888" name="UnderlyingStipType" type="STRING"/>
<field number="889" name="UnderlyingStipValue" type="STRING"/>
<field number="891" name="MiscFeeBasis" type="INT"><value enum="0" description="ABSOLUTE"/><value enum="1" description="PER_UNIT"/><value enum="2" description="PERCENTAGE"/></field>
<field number="893" name="LastFragment" type="BOOLEAN"/>
<field number="898" name="MarginRatio" type="PERCENTAGE"/>
<field number="911" name="TotNumReports" type="INT"/>
<field number="912" name="LastRptRequested" type="BOOLEAN"/>
<field number="913" name="AgreementDesc" type="STRING"/>
<field number="914" name="AgreementID" type="STRING"/>
<field number="915" name="AgreementDate" type="LOCALMKTDATE"/>
<field number="916" name="StartDate" type="LOCALMKTDATE"/>
<field number="917" name="EndDate" type="LOCALMKTDATE"/>
<field number="918" name="AgreementCurrency" type="CURRENCY"/>
<field number="919" name="DeliveryType" type="INT"><value enum="0" description="VERSUS_PAYMENT"/><value enum="1" description="FREE"/><value enum="2" description="TRI_PARTY"/><value enum="3" description="HOLD_IN_CUSTODY"/><value enum="4" description="DELIVER_BY_VALUE"/></field>
<field number="920" name="EndAccruedInterestAmt" type="AMT"/>
<field number="921" name="StartCash" type="AMT"/>
<field number="922" name="EndCash" type="AMT"/>
<field number="925" name="NewPassword" type="STRING"/>
<field number="939" name="TrdRptStatus" type="INT"><value enum="0" description="ACCEPTED"/><value enum="1" description="REJECTED"/><value enum="2" description="CANCELLED"/><value enum="3" description="ACCEPTED_WITH_ERRORS"/><value enum="4" description="PENDING_NEW"/><value enum="5" description="PENDING_CANCEL"/><value enum="6" description="PENDING_REPLACE"/><value enum="7" description="TERMINATED"/><value enum="8" description="PENDING_VERIFICATION"/><value enum="9" description="DEEMED_VERIFIED"/><value enum="10" description="VERIFIED"/><value enum="11" description="DISPUTED"/></field>
<field number="941" name="UnderlyingStrikeCurrency" type="CURRENCY"/>
<field number="942" name="LegStrikeCurrency" type="CURRENCY"/>
<field number="943" name="TimeBracket" type="STRING"/>
<field number="947" name="StrikeCurrency" type="CURRENCY"/>
<field number="948" name="NoNested3PartyIDs" type="NUMINGROUP"/>
<field number="949" name="Nested3PartyID" type="STRING"/>
<field number="950" name="Nested3PartyIDSource" type="CHAR"/>
<field number="951" name="Nested3PartyRole" type="INT"/>
<field number="952" name="NoNested3PartySubIDs" type="NUMINGROUP"/>
<field number="953" name="Nested3PartySubID" type="STRING"/>
<field number="954" name="Nested3PartySubIDType" type="INT"/>
<field number="955" name="LegContractSettlMonth" type="MONTHYEAR"/>
<field number="956" name="LegInterestAccrualDate" type="LOCALMKTDATE"/>
<field number="957" name="NoStrategyParameters" type="NUMINGROUP"/>
<field number="958" name="StrategyParameterName" type="STRING"/>
<field number="959" name="StrategyParameterType" type="INT"><value enum="1" description="INT"/><value enum="2" description="LENGTH"/><value enum="3" description="NUM_IN_GROUP"/><value enum="4" description="SEQ_NUM"/><value enum="5" description="TAG_NUM"/><value enum="6" description="FLOAT"/><value enum="7" description="QTY"/><value enum="8" description="PRICE"/><value enum="9" description="PRICE_OFFSET"/><value enum="10" description="AMT"/><value enum="11" description="PERCENTAGE"/><value enum="12" description="CHAR"/><value enum="13" description="BOOLEAN"/><value enum="14" description="STRING"/><value enum="15" description="MULTIPLE_CHAR_VALUE"/><value enum="16" description="CURRENCY"/><value enum="17" description="EXCHANGE"/><value enum="18" description="MONTH_YEAR"/><value enum="19" description="UTC_TIMESTAMP"/><value enum="20" description="UTC_TIME_ONLY"/><value enum="21" description="LOCAL_MKT_DATE"/><value enum="22" description="UTC_DATE_ONLY"/><value enum="23" description="DATA"/><value enum="24" description="MULTIPLE_STRING_VALUE"/><value enum="25" description="COUNTRY"/><value enum="26" description="LANGUAGE"/><value enum="27" description="TZ_TIME_ONLY"/><value enum="28" description="TZ_TIMESTAMP"/><value enum="29" description="TENOR"/></field>
<field number="960" name="StrategyParameterValue" type="STRING"/>
<field number="961" name="HostCrossID" type="STRING"/>
<field number="963" name="MDReportID" type="INT"/>
<field number="964" name="SecurityReportID" type="INT"/>
<field number="965" name="SecurityStatus" type="STRING"><value enum="1" description="ACTIVE"/><value enum="2" description="INACTIVE"/><value enum="3" description="ACTIVE_CLOSING_ORDERS_ONLY"/><value enum="4" description="EXPIRED"/><value enum="5" description="DELISTED"/><value enum="6" description="KNOCKED_OUT"/><value enum="7" description="KNOCK_OUT_REVOKED"/><value enum="8" description="PENDING_EXPIRY"/><value enum="9" description="SUSPENDED"/><value enum="10" description="PUBLISHED"/><value enum="11" description="PENDING_DELETION"/></field>
<field number="966" name="SettleOnOpenFlag" type="STRING"/>
<field number="967" name="StrikeMultiplier" type="FLOAT"/>
<field number="968" name="StrikeValue" type="FLOAT"/>
<field number="969" name="MinPriceIncrement" type="FLOAT"/>
<field number="970" name="PositionLimit" type="INT"/>
<field number="971" name="NTPositionLimit" type="INT"/>
<field number="972" name="UnderlyingAllocationPercent" type="PERCENTAGE"/>
<field number="973" name="UnderlyingCashAmount" type="AMT"/>
<field number="974" name="UnderlyingCashType" type="STRING"><value enum="FIXED" description="FIXED"/><value enum="DIFF" description="DIFF"/></field>
<field number="975" name="UnderlyingSettlementType" type="INT"><value enum="2" description="TPLUS1"/><value enum="4" description="TPLUS3"/><value enum="5" description="TPLUS4"/></field>
<field number="976" name="QuantityDate" type="LOCALMKTDATE"/>
<field number="987" name="UnderlyingSettlementDate" type="LOCALMKTDATE"/>
<field number="989" name="SecondaryIndividualAllocID" type="STRING"/>
<field number="990" name="LegReportID" type="STRING"/>
<field number="991" name="RndPx" type="PRICE"/>
<field number="993" name="AllocCustomerCapacity" type="STRING"/>
<field number="994" name="TierCode" type="STRING"/>
<field number="996" name="UnitOfMeasure" type="STRING"><value enum="Bcf" description="BILLION_CUBIC_FEET"/><value enum="CBM" description="CUBIC_METERS"/><value enum="GJ" description="GIGAJOULES"/><value enum="kHR" description="HEAT_RATE"/><value enum="kWh" description="KILOWATT_HOURS"/><value enum="MHR" description="MEGA_HEAT_RATE"/><value enum="MMBtu" description="ONE_MILLION_BTU"/><value enum="MWh" description="MEGAWATT_HOURS"/><value enum="thm" description="THERMS"/><value enum="tnCO2" description="TONS_OF_CARBON_DIOXIDE"/><value enum="MMbbl" description="MILLION_BARRELS"/><value enum="Alw" description="ALLOWANCES"/><value enum="Bbl" description="BARRELS"/><value enum="BDFT" description="BOARD_FEET"/><value enum="Bu" description="BUSHELS"/><value enum="Ccy" description="CURRENCY"/><value enum="CDD" description="COOLING_DEGREE_DAY"/><value enum="CER" description="CERTIFIED_EMISSIONS_REDUCTION"/><value enum="CPD" description="CRITICAL_PRECIP_DAY"/><value enum="CRT" description="CLIMATE_RESERVE_TONNES"/><value enum="cwt" description="HUNDREDWEIGHT"/><value enum="day" description="DAY"/><value enum="dt" description="DRY_METRIC_TONS"/><value enum="EnvAllwnc" description="ENV_ALLWNC_CERT"/><value enum="EnvCrd" description="ENVIRONMENTAL_CREDIT"/><value enum="EnvOfst" description="ENVIRONMENTAL_OFFSET"/><value enum="g" description="GRAMS"/><value enum="Gal" description="GALLONS"/><value enum="GT" description="GROSS_TONS"/><value enum="HDD" description="HEATING_DEGREE_DAY"/><value enum="IPNT" description="INDEX_POINT"/><value enum="kg" description="KILOGRAMS"/><value enum="kL" description="KILOLITERS"/><value enum="kW-a" description="KILOWATT_YEAR"/><value enum="kW-d" description="KILOWATT_DAY"/><value enum="kW-h" description="KILOWATT_HOUR"/><value enum="kW-M" description="KILOWATT_MONTH"/><value enum="kW-min" description="KILOWATT_MINUTE"/><value enum="L" description="LITERS"/><value enum="lbs" description="POUNDS"/><value enum="MW-a" description="MEGAWATT_YEAR"/><value enum="MW-d" description="MEGAWATT_DAY"/><value enum="MW-h" description="MEGAWATT_HOUR"/><value enum="MW-M" description="MEGAWATT_MONTH"/><value enum="MW-min" description="MEGAWATT_MINUTE"/><value enum="oz_tr" description="TROY_OUNCES"/><value enum="PRINC" description="PRINCIPAL_WITH_RELATION_TO_DEBT_INSTRUMENT"/><value enum="t" description="METRIC_TONS"/><value enum="tn" description="TONS"/><value enum="a" description="ARE"/><value enum="ac" description="ACRE"/><value enum="cL" description="CENTILITER"/><value enum="cM" description="CENTIMETER"/><value enum="DGE" description="DIESEL_GALLON_EQUIVALENT"/><value enum="ft" description="FOOT"/><value enum="Gal_gb" description="GB_GALLON"/><value enum="GGE" description="GASOLINE_GALLON_EQUIVALENT"/><value enum="ha" description="HECTARE"/><value enum="in" description="INCH"/><value enum="kM" description="KILOMETER"/><value enum="M" description="METER"/><value enum="mi" description="MILE"/><value enum="mL" description="MILLILITER"/><value enum="mM" description="MILLIMETER"/><value enum="oz" description="US_OUNCE"/><value enum="pc" description="PIECE"/><value enum="pt" description="US_PINT"/><value enum="pt_gb" description="GB_PINT"/><value enum="qt" description="US_QUART"/><value enum="qt_gb" description="GB_QUART"/><value enum="SqcM" description="SQUARE_CENTIMETER"/><value enum="Sqft" description="SQUARE_FOOT"/><value enum="Sqin" description="SQUARE_INCH"/><value enum="SqkM" description="SQUARE_KILOMETER"/><value enum="SqM" description="SQUARE_METER"/><value enum="Sqmi" description="SQUARE_MILE"/><value enum="SqmM" description="SQUARE_MILLIMETER"/><value enum="Sqyd" description="SQUARE_YARD"/><value enum="yd" description="YARD"/><value enum="USD" description="US_DOLLARS"/></field>
<field number="997" name="TimeUnit" type="STRING"><value enum="H" description="HOUR"/><value enum="Min" description="MINUTE"/><value enum="S" description="SECOND"/><value enum="D" description="DAY"/><value enum="Wk" description="WEEK"/><value enum="Mo" description="MONTH"/><value enum="Yr" description="YEAR"/><value enum="Q" description="QUARTER"/></field>
<field number="998" name="UnderlyingUnitOfMeasure" type="STRING"/>
<field number="999" name="LegUnitOfMeasure" type="STRING"/>
<field number="1000" name="UnderlyingTimeUnit" type="STRING"/>
<field number="1001" name="LegTimeUnit" type="STRING"/>
<field number="1002" name="AllocMethod" type="INT"><value enum="1" description="AUTOMATIC"/><value enum="2" description="GUARANTOR"/><value enum="3" description="MANUAL"/><value enum="4" description="BROKER_ASSIGNED"/></field>
<field number="1003" name="TradeID" type="STRING"/>
<field number="1005" name="SideTradeReportID" type="STRING"/>
<field number="1006" name="SideFillStationCd" type="STRING"/>
<field number="1007" name="SideReasonCd" type="STRING"/>
<field number="1008" name="SideTrdSubType" type="INT"/>
<field number="1009" name="SideLastQty" type="QTY"/>
<field number="1011" name="MessageEventSource" type="STRING"/>
<field number="1012" name="SideTrdRegTimestamp" type="UTCTIMESTAMP"/>
<field number="1013" name="SideTrdRegTimestampType" type="INT"/>
<field number="1014" name="SideTrdRegTimestampSrc" type="STRING"/>
<field number="1015" name="AsOfIndicator" type="CHAR"><value enum="0" description="FALSE"/><value enum="1" description="TRUE"/></field>
<field number="1016" name="NoSideTrdRegTS" type="NUMINGROUP"/>
<field number="1017" name="LegOptionRatio" type="FLOAT"/>
<field number="1018" name="NoInstrumentParties" type="NUMINGROUP"/>
<field number="1019" name="InstrumentPartyID" type="STRING"/>
<field number="1020" name="TradeVolume" type="QTY"/>
<field number="1021" name="MDBookType" type="INT"><value enum="1" description="TOP_OF_BOOK"/><value enum="2" description="PRICE_DEPTH"/><value enum="3" description="ORDER_DEPTH"/></field>
<field number="1022" name="MDFeedType" type="STRING"/>
<field number="1023" name="MDPriceLevel" type="INT"/>
<field number="1024" name="MDOriginType" type="INT"><value enum="0" description="BOOK"/><value enum="1" description="OFF_BOOK"/><value enum="2" description="CROSS"/><value enum="3" description="QUOTE_DRIVEN_MARKET"/><value enum="4" description="DARK_ORDER_BOOK"/><value enum="5" description="AUCTION_DRIVEN_MARKET"/><value enum="6" description="QUOTE_NEGOTIATION"/><value enum="7" description="VOICE_NEGOTIATION"/><value enum="8" description="HYBRID_MARKET"/></field>
<field number="1025" name="FirstPx" type="PRICE"/>
<field number="1026" name="MDEntrySpotRate" type="FLOAT"/>
<field number="1027" name="MDEntryForwardPoints" type="PRICEOFFSET"/>
<field number="1028" name="ManualOrderIndicator" type="BOOLEAN"/>
<field number="1029" name="CustDirectedOrder" type="BOOLEAN"/>
<field number="1030" name="ReceivedDeptID" type="STRING"/>
<field number="1031" name="CustOrderHandlingInst" type="MULTIPLESTRINGVALUE"><value enum="A" description="PHONE_SIMPLE"/><value enum="B" description="PHONE_COMPLEX"/><value enum="C" description="FCM_PROVIDED_SCREEN"/><value enum="D" description="OTHER_PROVIDED_SCREEN"/><value enum="E" description="CLIENT_PROVIDED_PLATFORM_CONTROLLED_BY_FCM"/><value enum="F" description="CLIENT_PROVIDED_PLATFORM_DIRECT_TO_EXCHANGE"/><value enum="H" description="ALGO_ENGINE"/><value enum="J" description="PRICE_AT_EXECUTION"/><value enum="W" description="DESK_ELECTRONIC"/><value enum="X" description="DESK_PIT"/><value enum="Y" description="CLIENT_ELECTRONIC"/><value enum="Z" description="CLIENT_PIT"/><value enum="ADD" description="ADD_ON_ORDER"/><value enum="AON" description="ALL_OR_NONE"/><value enum="CND" description="CONDITIONAL_ORDER"/><value enum="CNH" description="CASH_NOT_HELD"/><value enum="CSH" description="DELIVERY_INSTRUCTIONS_CASH"/><value enum="DIR" description="DIRECTED_ORDER"/><value enum="DLO" description="DISCRETIONARY_LIMIT_ORDER"/><value enum="E.W" description="EXCHANGE_FOR_PHYSICAL_TRANSACTION"/><value enum="FOK" description="FILL_OR_KILL"/><value enum="IDX" description="INTRA_DAY_CROSS"/><value enum="IO" description="IMBALANCE_ONLY"/><value enum="IOC" description="IMMEDIATE_OR_CANCEL"/><value enum="ISO" description="INTERMARKET_SWEEP_ORDER"/><value enum="LOO" description="LIMIT_ON_OPEN"/><value enum="LOC" description="LIMIT_ON_CLOSE"/><value enum="MAO" description="MARKET_AT_OPEN"/><value enum="MAC" description="MARKET_AT_CLOSE"/><value enum="MOO" description="MARKET_ON_OPEN"/><value enum="MOC" description="MARKET_ON_CLOSE"/><value enum="MPT" description="MERGER_RELATED_TRANSFER_POSITION"/><value enum="MQT" description="MINIMUM_QUANTITY"/><value enum="MTL" description="MARKET_TO_LIMIT"/><value enum="ND" description="DELIVERY_INSTRUCTIONS_NEXT_DAY"/><value enum="NH" description="NOT_HELD"/><value enum="OPT" description="OPTIONS_RELATED_TRANSACTION"/><value enum="OVD" description="OVER_THE_DAY"/><value enum="PEG" description="PEGGED"/><value enum="RSV" description="RESERVE_SIZE_ORDER"/><value enum="S.W" description="STOP_STOCK_TRANSACTION"/><value enum="SCL" description="SCALE"/><value enum="SLR" description="DELIVERY_INSTRUCTIONS_SELLERS_OPTION"/><value enum="TMO" description="TIME_ORDER"/><value enum="TS" description="TRAILING_STOP"/><value enum="WRK" description="WORK"/><value enum="F0" description="STAY_ON_OFFERSIDE"/><value enum="F3" description="GO_ALONG"/><value enum="F6" description="PARTICIPATE_DO_NOT_INITIATE"/><value enum="F7" description="STRICT_SCALE"/><value enum="F8" description="TRY_TO_SCALE"/><value enum="F9" description="STAY_ON_BIDSIDE"/><value enum="FA" description="NO_CROSS"/><value enum="FB" description="OK_TO_CROSS"/><value enum="FC" description="CALL_FIRST"/><value enum="FD" description="PERCENT_OF_VOLUME"/><value enum="FH" description="REINSTATE_ON_SYSTEM_FAILURE"/><value enum="FI" description="INSTITUTION_ONLY"/><value enum="FJ" description="REINSTATE_ON_TRADING_HALT"/><value enum="FK" description="CANCEL_ON_TRADING_HALF"/><value enum="FL" description="LAST_PEG"/><value enum="FM" description="MID_PRICE_PEG"/><value enum="FN" description="NON_NEGOTIABLE"/><value enum="FO" description="OPENING_PEG"/><value enum="FP" description="MARKET_PEG"/><value enum="FQ" description="CANCEL_ON_SYSTEM_FAILURE"/><value enum="FR" description="PRIMARY_PEG"/><value enum="FS" description="SUSPEND"/><value enum="FT" description="FIXED_PEG_TO_LOCAL_BBO"/><value enum="FW" description="PEG_TO_VWAP"/><value enum="FX" description="TRADE_ALONG"/><value enum="FY" description="TRY_TO_STOP"/><value enum="FZ" description="CANCEL_IF_NOT_BEST"/><value enum="Fb" description="STRICT_LIMIT"/><value enum="Fc" description="IGNORE_PRICE_VALIDITY_CHECKS"/><value enum="Fd" description="PEG_TO_LIMIT_PRICE"/><value enum="Fe" description="WORK_TO_TARGET_STRATEGY"/><value enum="G" description="GORDER_AND_FCMAP_IOR_FIX"/></field>
<field number="1032" name="OrderHandlingInstSource" type="INT"><value enum="1" description="FINRAOATS"/><value enum="2" description="FIA_EXECUTION_SOURCE_CODE"/></field>
<field number="1033" name="DeskType" type="STRING"><value enum="A" description="AGENCY"/><value enum="AR" description="ARBITRAGE"/><value enum="B" description="BLOCK_TRADING"/><value enum="C" description="CONVERTIBLE_DESK"/><value enum="CR" description="CENTRAL_RISK_BOOKS"/><value enum="D" description="DERIVATIVES"/><value enum="EC" description="EQUITY_CAPITAL_MARKETS"/><value enum="IN" description="INTERNATIONAL"/><value enum="IS" description="INSTITUTIONAL"/><value enum="O" description="OTHER"/><value enum="PF" description="PREFERRED_TRADING"/><value enum="PR" description="PROPRIETARY"/><value enum="PT" description="PROGRAM_TRADING"/><value enum="S" description="SALES"/><value enum="SW" description="SWAPS"/><value enum="T" description="TRADING_DESK_SYSTEM"/><value enum="TR" description="TREASURY"/><value enum="FB" description="FLOOR_BROKER"/></field>
<field number="1034" name="DeskTypeSource" type="INT"><value enum="1" description="FINRAOATS"/></field>
<field number="1035" name="DeskOrderHandlingInst" type="MULTIPLESTRINGVALUE"/>
<field number="1038" name="UnderlyingCapValue" type="AMT"/>
<field number="1039" name="UnderlyingSettlMethod" type="STRING"/>
<field number="1040" name="SecondaryTradeID" type="STRING"/>
<field number="1041" name="FirmTradeID" type="STRING"/>
<field number="1042" name="SecondaryFirmTradeID" type="STRING"/>
<field number="1044" name="UnderlyingAdjustedQuantity" type="QTY"/>
<field number="1045" name="UnderlyingFXRate" type="FLOAT"/>
<field number="1046" name="UnderlyingFXRateCalc" type="CHAR"><value enum="D" description="DIVIDE"/><value enum="M" description="MULTIPLY"/></field>
<field number="1048" name="DealingCapacity" type="CHAR"><value enum="A" description="AGENT"/><value enum="P" description="PRINCIPAL"/><value enum="R" description="RISKLESS_PRINCIPAL"/></field>
<field number="1049" name="InstrmtAssignmentMethod" type="CHAR"><value enum="P" description="PRO_RATA"/><value enum="R" description="RANDOM"/></field>
<field number="1050" name="InstrumentPartyIDSource" type="CHAR"/>
<field number="1051" name="InstrumentPartyRole" type="INT"/>
<field number="1052" name="NoInstrumentPartySubIDs" type="NUMINGROUP"/>
<field number="1053" name="InstrumentPartySubID" type="STRING"/>
<field number="1054" name="InstrumentPartySubIDType" type="INT"/>
<field number="1055" name="PositionCurrency" type="STRING"/>
<field number="1056" name="CalculatedCcyLastQty" type="QTY"/>
<field number="1057" name="AggressorIndicator" type="BOOLEAN"/>
<field number="1058" name="NoUndlyInstrumentParties" type="NUMINGROUP"/>
<field number="1059" name="UnderlyingInstrumentPartyID" type="STRING"/>
<field number="1060" name="UnderlyingInstrumentPartyIDSource" type="CHAR"/>
<field number="1061" name="UnderlyingInstrumentPartyRole" type="INT"/>
<field number="1062" name="NoUndlyInstrumentPartySubIDs" type="NUMINGROUP"/>
<field number="1063" name="UnderlyingInstrumentPartySubID" type="STRING"/>
<field number="1064" name="UnderlyingInstrumentPartySubIDType" type="INT"/>
<field number="1065" name="BidSwapPoints" type="PRICEOFFSET"/>
<field number="1066" name="OfferSwapPoints" type="PRICEOFFSET"/>
<field number="1067" name="LegBidForwardPoints" type="PRICEOFFSET"/>
<field number="1068" name="LegOfferForwardPoints" type="PRICEOFFSET"/>
<field number="1070" name="MDQuoteType" type="INT"><value enum="0" description="INDICATIVE"/><value enum="1" description="TRADEABLE"/><value enum="2" description="RESTRICTED_TRADEABLE"/><value enum="3" description="COUNTER"/><value enum="4" description="INDICATIVE_AND_TRADEABLE"/></field>
<field number="1071" name="LastSwapPoints" type="PRICEOFFSET"/>
<field number="1072" name="SideGrossTradeAmt" type="AMT"/>
<field number="1073" name="LegLastForwardPoints" type="PRICEOFFSET"/>
<field number="1074" name="LegCalculatedCcyLastQty" type="QTY"/>
<field number="1075" name="LegGrossTradeAmt" type="AMT"/>
<field number="1079" name="MaturityTime" type="TZTIMEONLY"/>
<field number="1080" name="RefOrderID" type="STRING"/>
<field number="1081" name="RefOrderIDSource" type="CHAR"><value enum="0" description="SECONDARY_ORDER_ID"/><value enum="1" description="ORDER_ID"/><value enum="2" description="MD_ENTRY_ID"/><value enum="3" description="QUOTE_ENTRY_ID"/><value enum="4" description="ORIGINAL_ORDER_ID"/><value enum="5" description="QUOTE_ID"/><value enum="6" description="QUOTE_REQ_ID"/><value enum="7" description="PREVIOUS_ORDER_IDENTIFIER"/><value enum="8" description="PREVIOUS_QUOTE_IDENTIFIER"/><value enum="9" description="PARENT_ORDER_IDENTIFIER"/><value enum="A" description="MANUAL_ORDER_IDENTIFIER"/></field>
<field number="1082" name="SecondaryDisplayQty" type="QTY"/>
<field number="1083" name="DisplayWhen" type="CHAR"><value enum="1" description="IMMEDIATE"/><value enum="2" description="EXHAUST"/></field>
<field number="1084" name="DisplayMethod" type="CHAR"><value enum="1" description="INITIAL"/><value enum="2" description="NEW"/><value enum="3" description="RANDOM"/><value enum="4" description="UNDISCLOSED"/></field>
<field number="1085" name="DisplayLowQty" type="QTY"/>
<field number="1086" name="DisplayHighQty" type="QTY"/>
<field number="1087" name="DisplayMinIncr" type="QTY"/>
<field number="1088" name="RefreshQty" type="QTY"/>
<field number="1089" name="MatchIncrement" type="QTY"/>
<field number="1090" name="MaxPriceLevels" type="INT"/>
<field number="1091" name="PreTradeAnonymity" type="BOOLEAN"/>
<field number="1092" name="PriceProtectionScope" type="CHAR"><value enum="0" description="NONE"/><value enum="1" description="LOCAL"/><value enum="2" description="NATIONAL"/><value enum="3" description="GLOBAL"/></field>
<field number="1093" name="LotType" type="CHAR"><value enum="1" description="ODD_LOT"/><value enum="2" description="ROUND_LOT"/><value enum="3" description="BLOCK_LOT"/><value enum="4" description="ROUND_LOT_BASED_UPON"/></field>
<field number="1094" name="PegPriceType" type="INT"><value enum="1" description="LAST_PEG"/><value enum="2" description="MID_PRICE_PEG"/><value enum="3" description="OPENING_PEG"/><value enum="4" description="MARKET_PEG"/><value enum="5" description="PRIMARY_PEG"/><value enum="7" description="PEG_TO_VWAP"/><value enum="8" description="TRAILING_STOP_PEG"/><value enum="9" description="PEG_TO_LIMIT_PRICE"/><value enum="10" description="SHORT_SALE_MIN_PRICE_PEG"/></field>
<field number="1095" name="PeggedRefPrice" type="PRICE"/>
<field number="1096" name="PegSecurityIDSource" type="STRING"/>
<field number="1097" name="PegSecurityID" type="STRING"/>
<field number="1098" name="PegSymbol" type="STRING"/>
<field number="1099" name="PegSecurityDesc" type="STRING"/>
<field number="1100" name="TriggerType" type="CHAR"><value enum="1" description="PARTIAL_EXECUTION"/><value enum="2" description="SPECIFIED_TRADING_SESSION"/><value enum="3" description="NEXT_AUCTION"/><value enum="4" description="PRICE_MOVEMENT"/><value enum="5" description="ON_ORDER_ENTRY_OR_MODIFICATION"/></field>
<field number="1101" name="TriggerAction" type="CHAR"><value enum="1" description="ACTIVATE"/><value enum="2" description="MODIFY"/><value enum="3" description="CANCEL"/></field>
<field number="1102" name="TriggerPrice" type="PRICE"/>
<field number="1103" name="TriggerSymbol" type="STRING"/>
<field number="1104" name="TriggerSecurityID" type="STRING"/>
<field number="1105" name="TriggerSecurityIDSource" type="STRING"/>
<field number="1106" name="TriggerSecurityDesc" type="STRING"/>
<field number="1107" name="TriggerPriceType" type="CHAR"><value enum="1" description="BEST_OFFER"/><value enum="2" description="LAST_TRADE"/><value enum="3" description="BEST_BID"/><value enum="4" description="BEST_BID_OR_LAST_TRADE"/><value enum="5" description="BEST_OFFER_OR_LAST_TRADE"/><value enum="6" description="BEST_MID"/></field>
<field number="1108" name="TriggerPriceTypeScope" type="CHAR"><value enum="0" description="NONE"/><value enum="1" description="LOCAL"/><value enum="2" description="NATIONAL"/><value enum="3" description="GLOBAL"/></field>
<field number="1109" name="TriggerPriceDirection" type="CHAR"><value enum="U" description="UP"/><value enum="D" description="DOWN"/></field>
<field number="1110" name="TriggerNewPrice" type="PRICE"/>
<field number="1111" name="TriggerOrderType" type="CHAR"><value enum="1" description="MARKET"/><value enum="2" description="LIMIT"/></field>
<field number="1112" name="TriggerNewQty" type="QTY"/>
<field number="1113" name="TriggerTradingSessionID" type="STRING"/>
<field number="1114" name="TriggerTradingSessionSubID" type="STRING"/>
<field number="1115" name="OrderCategory" type="CHAR"><value enum="1" description="ORDER"/><value enum="2" description="QUOTE"/><value enum="3" description="PRIVATELY_NEGOTIATED_TRADE"/><value enum="4" description="MULTILEG_ORDER"/><value enum="5" description="LINKED_ORDER"/><value enum="6" description="QUOTE_REQUEST"/><value enum="7" description="IMPLIED_ORDER"/><value enum="8" description="CROSS_ORDER"/><value enum="9" description="STREAMING_PRICE"/><value enum="A" description="INTERNAL_CROSS_ORDER"/></field>
<field number="1116" name="NoRootPartyIDs" type="NUMINGROUP"/>
<field number="1117" name="RootPartyID" type="STRING"/>
<field number="1118" name="RootPartyIDSource" type="CHAR"/>
<field number="1119" name="RootPartyRole" type="INT"/>
<field number="1120" name="NoRootPartySubIDs" type="NUMINGROUP"/>
<field number="1121" name="RootPartySubID" type="STRING"/>
<field number="1122" name="RootPartySubIDType" type="INT"/>
<field number="1123" name="TradeHandlingInstr" type="CHAR"><value enum="0" description="TRADE_CONFIRMATION"/><value enum="1" description="TWO_PARTY_REPORT"/><value enum="2" description="ONE_PARTY_REPORT_FOR_MATCHING"/><value enum="3" description="ONE_PARTY_REPORT_FOR_PASS_THROUGH"/><value enum="4" description="AUTOMATED_FLOOR_ORDER_ROUTING"/><value enum="5" description="TWO_PARTY_REPORT_FOR_CLAIM"/><value enum="6" description="ONE_PARTY_REPORT"/><value enum="7" description="THIRD_PTY_RPT_FOR_PASS_THROUGH"/><value enum="8" description="ONE_PARTY_REPORT_AUTO_MATCH"/></field>
<field number="1124" name="OrigTradeHandlingInstr" type="CHAR"/>
<field number="1125" name="OrigTradeDate" type="LOCALMKTDATE"/>
<field number="1126" name="OrigTradeID" type="STRING"/>
<field number="1127" name="OrigSecondaryTradeID" type="STRING"/>
<field number="1128" name="ApplVerID" type="STRING"><value enum="0" description="FIX27"/><value enum="1" description="FIX30"/><value enum="2" description="FIX40"/><value enum="3" description="FIX41"/><value enum="4" description="FIX42"/><value enum="5" description="FIX43"/><value enum="6" description="FIX44"/><value enum="7" description="FIX50"/><value enum="8" description="FIX50_SP1"/><value enum="9" description="FIX50_SP2"/><value enum="10" description="FIX_LATEST"/></field>
<field number="1129" name="CstmApplVerID" type="STRING"/>
<field number="1130" name="RefApplVerID" type="STRING"/>
<field number="1131" name="RefCstmApplVerID" type="STRING"/>
<field number="1132" name="TZTransactTime" type="TZTIMESTAMP"/>
<field number="1133" name="ExDestinationIDSource" type="CHAR"><value enum="B" description="BIC"/><value enum="C" description="GENERAL_IDENTIFIER"/><value enum="D" description="PROPRIETARY"/><value enum="E" description="ISO_COUNTRY_CODE"/><value enum="G" description="MIC"/></field>
<field number="1134" name="ReportedPxDiff" type="BOOLEAN"/>
<field number="1135" name="RptSys" type="STRING"/>
<field number="1136" name="AllocClearingFeeIndicator" type="STRING"/>
<field number="1137" name="DefaultApplVerID" type="STRING"/>
<field number="1138" name="DisplayQty" type="QTY"/>
<field number="1139" name="ExchangeSpecialInstructions" type="STRING"/>
<field number="1140" name="MaxTradeVol" type="QTY"/>
<field number="1141" name="NoMDFeedTypes" type="NUMINGROUP"/>
<field number="1142" name="MatchAlgorithm" type="STRING"/>
<field number="1143" name="MaxPriceVariation" type="FLOAT"/>
<field number="1144" name="ImpliedMarketIndicator" type="INT"><value enum="0" description="NOT_IMPLIED"/><value enum="1" description="IMPLIED_IN"/><value enum="2" description="IMPLIED_OUT"/><value enum="3" description="BOTH_IMPLIED_IN_AND_IMPLIED_OUT"/></field>
<field number="1145" name="EventTime" type="UTCTIMESTAMP"/>
<field number="1146" name="MinPriceIncrementAmount" type="AMT"/>
<field number="1147" name="UnitOfMeasureQty" type="QTY"/>
<field number="1148" name="LowLimitPrice" type="PRICE"/>
<field number="1149" name="HighLimitPrice" type="PRICE"/>
<field number="1150" name="TradingReferencePrice" type="PRICE"/>
<field number="1151" name="SecurityGroup" type="STRING"/>
<field number="1152" name="LegNumber" type="INT"/>
<field number="1154" name="SideCurrency" type="CURRENCY"/>
<field number="1155" name="SideSettlCurrency" type="CURRENCY"/>
<field number="1156" name="ApplExtID" type="INT"/>
<field number="1158" name="NoSettlDetails" type="NUMINGROUP"/>
<field number="1164" name="SettlObligSource" type="CHAR"><value enum="1" description="INSTRUCTIONS_OF_BROKER"/><value enum="2" description="INSTRUCTIONS_FOR_INSTITUTION"/><value enum="3" description="INVESTOR"/><value enum="4" description="BUYERS_SETTLEMENT_INSTRUCTIONS"/><value enum="5" description="SELLERS_SETTLEMENT_INSTRUCTIONS"/></field>
<field number="1166" name="QuoteMsgID" type="STRING"/>
<field number="1167" name="QuoteEntryStatus" type="INT"><value enum="0" description="ACCEPTED"/><value enum="5" description="REJECTED"/><value enum="6" description="REMOVED_FROM_MARKET"/><value enum="7" description="EXPIRED"/><value enum="12" description="LOCKED_MARKET_WARNING"/><value enum="13" description="CROSS_MARKET_WARNING"/><value enum="14" description="CANCELED_DUE_TO_LOCK_MARKET"/><value enum="15" description="CANCELED_DUE_TO_CROSS_MARKET"/><value enum="16" description="ACTIVE"/></field>
<field number="1168" name="TotNoCxldQuotes" type="INT"/>
<field number="1169" name="TotNoAccQuotes" type="INT"/>
<field number="1170" name="TotNoRejQuotes" type="INT"/>
<field number="1171" name="PrivateQuote" type="BOOLEAN"/>
<field number="1172" name="RespondentType" type="INT"><value enum="1" description="ALL_MARKET_PARTICIPANTS"/><value enum="2" description="SPECIFIED_MARKET_PARTICIPANTS"/><value enum="3" description="ALL_MARKET_MAKERS"/><value enum="4" description="PRIMARY_MARKET_MAKER"/></field>
<field number="1173" name="MDSubBookType" type="INT"/>
<field number="1174" name="SecurityTradingEvent" type="INT"><value enum="1" description="ORDER_IMBALANCE"/><value enum="2" description="TRADING_RESUMES"/><value enum="3" description="PRICE_VOLATILITY_INTERRUPTION"/><value enum="4" description="CHANGE_OF_TRADING_SESSION"/><value enum="5" description="CHANGE_OF_TRADING_SUBSESSION"/><value enum="6" description="CHANGE_OF_SECURITY_TRADING_STATUS"/><value enum="7" description="CHANGE_OF_BOOK_TYPE"/><value enum="8" description="CHANGE_OF_MARKET_DEPTH"/><value enum="9" description="CORPORATE_ACTION"/></field>
<field number="1175" name="NoStatsIndicators" type="NUMINGROUP"/>
<field number="1176" name="StatsType" type="INT"><value enum="1" description="EXCHANGE_LAST"/><value enum="2" description="HIGH"/><value enum="3" description="AVERAGE_PRICE"/><value enum="4" description="TURNOVER"/></field>
<field number="1177" name="NoOfSecSizes" type="NUMINGROUP"/>
<field number="1178" name="MDSecSizeType" type="INT"><value enum="1" description="CUSTOMER"/><value enum="2" description="CUSTOMER_PROFESSIONAL"/><value enum="3" description="DO_NOT_TRADE_THROUGH"/></field>
<field number="1179" name="MDSecSize" type="QTY"/>
<field number="1180" name="ApplID" type="STRING"/>
<field number="1181" name="ApplSeqNum" type="SEQNUM"/>
<field number="1184" name="SecurityXMLLen" type="LENGTH"/>
<field number="1185" name="SecurityXML" type="XMLDATA"/>
<field number="1186" name="SecurityXMLSchema" type="STRING"/>
<field number="1187" name="RefreshIndicator" type="BOOLEAN"/>
<field number="1188" name="Volatility" type="FLOAT"/>
<field number="1189" name="TimeToExpiration" type="FLOAT"/>
<field number="1190" name="RiskFreeRate" type="FLOAT"/>
<field number="1191" name="PriceUnitOfMeasure" type="STRING"/>
<field number="1192" name="PriceUnitOfMeasureQty" type="QTY"/>
<field number="1193" name="SettlMethod" type="STRING"><value enum="C" description="CASH_SETTLEMENT_REQUIRED"/><value enum="P" description="PHYSICAL_SETTLEMENT_REQUIRED"/><value enum="E" description="ELECTION"/></field>
<field number="1194" name="ExerciseStyle" type="INT"><value enum="0" description="EUROPEAN"/><value enum="1" description="AMERICAN"/><value enum="2" description="BERMUDA"/><value enum="99" description="OTHER"/></field>
<field number="1195" name="OptPayoutAmount" type="AMT"/>
<field number="1196" name="PriceQuoteMethod" type="STRING"><value enum="STD" description="STANDARD"/><value enum="INX" description="INDEX"/><value enum="INT" description="INTEREST_RATE_INDEX"/><value enum="PCTPAR" description="PERCENT_OF_PAR"/></field>
<field number="1197" name="ValuationMethod" type="STRING"><value enum="EQTY" description="PREMIUM_STYLE"/><value enum="FUT" description="FUTURES_STYLE_MARK_TO_MARKET"/><value enum="FUTDA" description="FUTURES_STYLE_WITH_AN_ATTACHED_CASH_ADJUSTMENT"/><value enum="CDS" description="CDS_STYLE_COLLATERALIZATION"/><value enum="CDSD" description="CDS_IN_DELIVERY_USE_RECOVERY_RATE_TO_CALCULATE"/></field>
<field number="1198" name="ListMethod" type="INT"><value enum="0" description="PRE_LISTED_ONLY"/><value enum="1" description="USER_REQUESTED"/></field>
<field number="1199" name="CapPrice" type="PRICE"/>
<field number="1200" name="FloorPrice" type="PRICE"/>
<field number="1201" name="NoStrikeRules" type="NUMINGROUP"/>
<field number="1202" name="StartStrikePxRange" type="PRICE"/>
<field number="1203" name="EndStrikePxRange" type="PRICE"/>
<field number="1204" name="StrikeIncrement" type="FLOAT"/>
<field number="1205" name="NoTickRules" type="NUMINGROUP"/>
<field number="1206" name="StartTickPriceRange" type="PRICE"/>
<field number="1207" name="EndTickPriceRange" type="PRICE"/>
<field number="1208" name="TickIncrement" type="PRICE"/>
<field number="1209" name="TickRuleType" type="INT"><value enum="0" description="REGULAR_TRADING"/><value enum="1" description="VARIABLE_CABINET"/><value enum="2" description="FIXED_CABINET"/><value enum="3" description="TRADED_AS_ASPREAD_LEG"/><value enum="4" description="SETTLED_AS_ASPREAD_LEG"/><value enum="5" description="TRADED_AS_SPREAD"/></field>
<field number="1210" name="NestedInstrAttribType" type="INT"/>
<field number="1211" name="NestedInstrAttribValue" type="STRING"/>
<field number="1212" name="LegMaturityTime" type="TZTIMEONLY"/>
<field number="1213" name="UnderlyingMaturityTime" type="TZTIMEONLY"/>
<field number="1222" name="MaturityRuleID" type="STRING"/>
<field number="1223" name="StrikeRuleID" type="STRING"/>
<field number="1224" name="LegUnitOfMeasureQty" type="QTY"/>
<field number="1226" name="EndMaturityMonthYear" type="MONTHYEAR"/>
<field number="1227" name="ProductComplex" type="STRING"/>
<field number="1229" name="MaturityMonthYearIncrement" type="INT"/>
<field number="1231" name="MinLotSize" type="QTY"/>
<field number="1232" name="NoExecInstRules" type="NUMINGROUP"/>
<field number="1233" name="CommRate" type="FLOAT"/>
<field number="1234" name="NoLotTypeRules" type="NUMINGROUP"/>
<field number="1235" name="NoMatchRules" type="NUMINGROUP"/>
<field number="1236" name="NoMaturityRules" type="NUMINGROUP"/>
<field number="1237" name="NoOrdTypeRules" type="NUMINGROUP"/>
<field number="1238" name="CommUnitOfMeasure" type="STRING"/>
<field number="1239" name="NoTimeInForceRules" type="NUMINGROUP"/>
<field number="1241" name="StartMaturityMonthYear" type="MONTHYEAR"/>
<field number="1242" name="FlexProductEligibilityIndicator" type="BOOLEAN"/>
<field number="1244" name="FlexibleIndicator" type="BOOLEAN"/>
<field number="1245" name="TradingCurrency" type="CURRENCY"/>
<field number="1300" name="MarketSegmentID" type="STRING"/>
<field number="1301" name="MarketID" type="EXCHANGE"/>
<field number="1302" name="MaturityMonthYearIncrementUnits" type="INT"><value enum="0" description="MONTHS"/><value enum="1" description="DAYS"/><value enum="2" description="WEEKS"/><value enum="3" description="YEARS"/></field>
<field number="1303" name="MaturityMonthYearFormat" type="INT"><value enum="0" description="YEAR_MONTH_ONLY"/><value enum="1" description="YEAR_MONTH_DAY"/><value enum="2" description="YEAR_MONTH_WEEK"/></field>
<field number="1304" name="StrikeExerciseStyle" type="INT"/>
<field number="1306" name="PriceLimitType" type="INT"><value enum="0" description="PRICE"/><value enum="1" description="TICKS"/><value enum="2" description="PERCENTAGE"/></field>
<field number="1308" name="ExecInstValue" type="MULTIPLECHARVALUE"/>
<field number="1309" name="NoTradingSessionRules" type="NUMINGROUP"/>
<field number="1310" name="NoMarketSegments" type="NUMINGROUP"/>
<field number="1312" name="NoNestedInstrAttrib" type="NUMINGROUP"/>
<field number="1328" name="RejectText" type="STRING"/>
<field number="1329" name="FeeMultiplier" type="FLOAT"/>
<field number="1330" name="UnderlyingLegSymbol" type="STRING"/>
<field number="1331" name="UnderlyingLegSymbolSfx" type="STRING"/>
<field number="1332" name="UnderlyingLegSecurityID" type="STRING"/>
<field number="1333" name="UnderlyingLegSecurityIDSource" type="STRING"/>
<field number="1334" name="NoUnderlyingLegSecurityAltID" type="NUMINGROUP"/>
<field number="1335" name="UnderlyingLegSecurityAltID" type="STRING"/>
<field number="1336" name="UnderlyingLegSecurityAltIDSource" type="STRING"/>
<field number="1337" name="UnderlyingLegSecurityType" type="STRING"/>
<field number="1338" name="UnderlyingLegSecuritySubType" type="STRING"/>
<field number="1339" name="UnderlyingLegMaturityMonthYear" type="MONTHYEAR"/>
<field number="1340" name="UnderlyingLegStrikePrice" type="PRICE"/>
<field number="1341" name="UnderlyingLegSecurityExchange" type="STRING"/>
<field number="1342" name="NoOfLegUnderlyings" type="NUMINGROUP"/>
<field number="1343" name="UnderlyingLegPutOrCall" type="INT"/>
<field number="1344" name="UnderlyingLegCFICode" type="STRING"/>
<field number="1345" name="UnderlyingLegMaturityDate" type="LOCALMKTDATE"/>
<field number="1350" name="ApplLastSeqNum" type="SEQNUM"/>
<field number="1352" name="ApplResendFlag" type="BOOLEAN"/>
<field number="1358" name="LegPutOrCall" type="INT"/>
<field number="1361" name="TotNoFills" type="INT"/>
<field number="1362" name="NoFills" type="NUMINGROUP"/>
<field number="1363" name="FillExecID" type="STRING"/>
<field number="1364" name="FillPx" type="PRICE"/>
<field number="1365" name="FillQty" type="QTY"/>
<field number="1366" name="LegAllocID" type="STRING"/>
<field number="1367" name="LegAllocSettlCurrency" type="CURRENCY"/>
<field number="1368" name="TradSesEvent" type="INT"><value enum="0" description="TRADING_RESUMES"/><value enum="1" description="CHANGE_OF_TRADING_SESSION"/><value enum="2" description="CHANGE_OF_TRADING_SUBSESSION"/><value enum="3" description="CHANGE_OF_TRADING_STATUS"/></field>
<field number="1369" name="MassActionReportID" type="STRING"/>
<field number="1370" name="NoNotAffectedOrders" type="NUMINGROUP"/>
<field number="1371" name="NotAffectedOrderID" type="STRING"/>
<field number="1372" name="NotAffOrigClOrdID" type="STRING"/>
<field number="1377" name="MultilegModel" type="INT"><value enum="0" description="PREDEFINED_MULTILEG_SECURITY"/><value enum="1" description="USER_DEFINED_MULTILEG_SECURITY"/><value enum="2" description="USER_DEFINED"/></field>
<field number="1378" name="MultilegPriceMethod" type="INT"><value enum="0" description="NET_PRICE"/><value enum="1" description="REVERSED_NET_PRICE"/><value enum="2" description="YIELD_DIFFERENCE"/><value enum="3" description="INDIVIDUAL"/><value enum="4" description="CONTRACT_WEIGHTED_AVERAGE_PRICE"/><value enum="5" description="MULTIPLIED_PRICE"/></field>
<field number="1379" name="LegVolatility" type="FLOAT"/>
<field number="1380" name="DividendYield" type="PERCENTAGE"/>
<field number="1381" name="LegDividendYield" type="PERCENTAGE"/>
<field number="1382" name="CurrencyRatio" type="FLOAT"/>
<field number="1383" name="LegCurrencyRatio" type="FLOAT"/>
<field number="1384" name="LegExecInst" type="MULTIPLECHARVALUE"/>
<field number="1385" name="ContingencyType" type="INT"><value enum="1" description="ONE_CANCELS_THE_OTHER"/><value enum="2" description="ONE_TRIGGERS_THE_OTHER"/><value enum="3" description="ONE_UPDATES_THE_OTHER_ABSOLUTE"/><value enum="4" description="ONE_UPDATES_THE_OTHER_PROPORTIONAL"/><value enum="5" description="BID_AND_OFFER"/><value enum="6" description="BID_AND_OFFER_OCO"/></field>
<field number="1387" name="NoTrdRepIndicators" type="NUMINGROUP"/>
<field number="1388" name="TrdRepPartyRole" type="INT"/>
<field number="1389" name="TrdRepIndicator" type="BOOLEAN"/>
<field number="1390" name="TradePublishIndicator" type="INT"><value enum="0" description="DO_NOT_PUBLISH_TRADE"/><value enum="1" description="PUBLISH_TRADE"/><value enum="2" description="DEFERRED_PUBLICATION"/><value enum="3" description="PUBLISHED"/></field>
<field number="1391" name="UnderlyingLegOptAttribute" type="CHAR"/>
<field number="1392" name="UnderlyingLegSecurityDesc" type="STRING"/>
<field number="1400" name="EncryptedPasswordMethod" type="INT"/>
<field number="1401" name="EncryptedPasswordLen" type="LENGTH"/>
<field number="1402" name="EncryptedPassword" type="DATA"/>
<field number="1403" name="EncryptedNewPasswordLen" type="LENGTH"/>
<field number="1404" name="EncryptedNewPassword" type="DATA"/>
<field number="1405" name="UnderlyingLegMaturityTime" type="TZTIMEONLY"/>
<field number="1406" name="RefApplExtID" type="INT"/>
<field number="1407" name="DefaultApplExtID" type="INT"/>
<field number="1408" name="DefaultCstmApplVerID" type="STRING"/>
<field number="1409" name="SessionStatus" type="INT"><value enum="0" description="SESSION_ACTIVE"/><value enum="1" description="SESSION_PASSWORD_CHANGED"/><value enum="2" description="SESSION_PASSWORD_DUE_TO_EXPIRE"/><value enum="3" description="NEW_SESSION_PASSWORD_DOES_NOT_COMPLY_WITH_POLICY"/><value enum="4" description="SESSION_LOGOUT_COMPLETE"/><value enum="5" description="INVALID_USERNAME_OR_PASSWORD"/><value enum="6" description="ACCOUNT_LOCKED"/><value enum="7" description="LOGONS_ARE_NOT_ALLOWED_AT_THIS_TIME"/><value enum="8" description="PASSWORD_EXPIRED"/><value enum="9" description="RECEIVED_MSG_SEQ_NUM_TOO_LOW"/><value enum="10" description="RECEIVED_NEXT_EXPECTED_MSG_SEQ_NUM_TOO_HIGH"/></field>
<field number="1411" name="Nested4PartySubIDType" type="INT"/>
<field number="1412" name="Nested4PartySubID" type="STRING"/>
<field number="1413" name="NoNested4PartySubIDs" type="NUMINGROUP"/>
<field number="1414" name="NoNested4PartyIDs" type="NUMINGROUP"/>
<field number="1415" name="Nested4PartyID" type="STRING"/>
<field number="1416" name="Nested4PartyIDSource" type="CHAR"/>
<field number="1417" name="Nested4PartyRole" type="INT"/>
<field number="1418" name="LegLastQty" type="QTY"/>
<field number="1419" name="UnderlyingExerciseStyle" type="INT"/>
<field number="1420" name="LegExerciseStyle" type="INT"/>
<field number="1421" name="LegPriceUnitOfMeasure" type="STRING"/>
<field number="1422" name="LegPriceUnitOfMeasureQty" type="QTY"/>
<field number="1423" name="UnderlyingUnitOfMeasureQty" type="QTY"/>
<field number="1424" name="UnderlyingPriceUnitOfMeasure" type="STRING"/>
<field number="1425" name="UnderlyingPriceUnitOfMeasureQty" type="QTY"/>
<field number="1427" name="SideExecID" type="STRING"/>
<field number="1428" name="OrderDelay" type="INT"/>
<field number="1429" name="OrderDelayUnit" type="INT"><value enum="0" description="SECONDS"/><value enum="1" description="TENTHS_OF_ASECOND"/><value enum="2" description="HUNDREDTHS_OF_ASECOND"/><value enum="3" description="MILLISECONDS"/><value enum="4" description="MICROSECONDS"/><value enum="5" description="NANOSECONDS"/><value enum="10" description="MINUTES"/><value enum="11" description="HOURS"/><value enum="12" description="DAYS"/><value enum="13" description="WEEKS"/><value enum="14" description="MONTHS"/><value enum="15" description="YEARS"/></field>
<field number="1430" name="VenueType" type="CHAR"><value enum="E" description="ELECTRONIC"/><value enum="P" description="PIT"/><value enum="X" description="EX_PIT"/><value enum="C" description="CLEARING_HOUSE"/><value enum="R" description="REGISTERED_MARKET"/><value enum="O" description="OFF_MARKET"/><value enum="B" description="CENTRAL_LIMIT_ORDER_BOOK"/><value enum="Q" description="QUOTE_DRIVEN_MARKET"/><value enum="D" description="DARK_ORDER_BOOK"/><value enum="A" description="AUCTION_DRIVEN_MARKET"/><value enum="N" description="QUOTE_NEGOTIATION"/><value enum="V" description="VOICE_NEGOTIATION"/><value enum="H" description="HYBRID_MARKET"/><value enum="z" description="OTHER_MARKET"/></field>
<field number="1431" name="RefOrdIDReason" type="INT"><value enum="0" description="GTC_FROM_PREVIOUS_DAY"/><value enum="1" description="PARTIAL_FILL_REMAINING"/><value enum="2" description="ORDER_CHANGED"/></field>
<field number="1432" name="OrigCustOrderCapacity" type="INT"><value enum="1" description="MEMBER_TRADING_FOR_THEIR_OWN_ACCOUNT"/><value enum="2" description="CLEARING_FIRM_TRADING_FOR_ITS_PROPRIETARY_ACCOUNT"/><value enum="3" description="MEMBER_TRADING_FOR_ANOTHER_MEMBER"/><value enum="4" description="ALL_OTHER"/></field>
<field number="1435" name="ContractMultiplierUnit" type="INT"><value enum="0" description="SHARES"/><value enum="1" description="HOURS"/><value enum="2" description="DAYS"/></field>
<field number="1436" name="LegContractMultiplierUnit" type="INT"/>
<field number="1437" name="UnderlyingContractMultiplierUnit" type="INT"/>
<field number="1439" name="FlowScheduleType" type="INT"><value enum="0" description="NERC_EASTERN_OFF_PEAK"/><value enum="1" description="NERC_WESTERN_OFF_PEAK"/><value enum="2" description="NERC_CALENDAR_ALL_DAYS_IN_MONTH"/><value enum="3" description="NERC_EASTERN_PEAK"/><value enum="4" description="NERC_WESTERN_PEAK"/><value enum="5" description="ALL_TIMES"/><value enum="6" description="ON_PEAK"/><value enum="7" description="OFF_PEAK"/><value enum="8" description="BASE"/><value enum="9" description="BLOCK"/><value enum="99" description="OTHER"/></field>
<field number="1440" name="LegFlowScheduleType" type="INT"/>
<field number="1441" name="UnderlyingFlowScheduleType" type="INT"/>
<field number="1443" name="FillLiquidityInd" type="INT"/>
<field number="1444" name="SideLiquidityInd" type="INT"/>
<field number="1445" name="NoRateSources" type="NUMINGROUP"/>
<field number="1446" name="RateSource" type="INT"><value enum="0" description="BLOOMBERG"/><value enum="1" description="REUTERS"/><value enum="2" description="TELERATE"/><value enum="3" description="ISDA_RATE_OPTION"/><value enum="99" description="OTHER"/></field>
<field number="1447" name="RateSourceType" type="INT"><value enum="0" description="PRIMARY"/><value enum="1" description="SECONDARY"/></field>
<field number="1448" name="ReferencePage" type="STRING"/>
<field number="1449" name="RestructuringType" type="STRING"><value enum="FR" description="FULL_RESTRUCTURING"/><value enum="MR" description="MODIFIED_RESTRUCTURING"/><value enum="MM" description="MODIFIED_MOD_RESTRUCTURING"/><value enum="XR" description="NO_RESTRUCTURING_SPECIFIED"/></field>
<field number="1450" name="Seniority" type="STRING"><value enum="SD" description="SENIOR_SECURED"/><value enum="SR" description="SENIOR"/><value enum="SB" description="SUBORDINATED"/><value enum="JR" description="JUNIOR"/><value enum="MZ" description="MEZZANINE"/><value enum="SN" description="SENIOR_NON_PREFERRED"/></field>
<field number="1451" name="NotionalPercentageOutstanding" type="PERCENTAGE"/>
<field number="1452" name="OriginalNotionalPercentageOutstanding" type="PERCENTAGE"/>
<field number="1453" name="UnderlyingRestructuringType" type="STRING"/>
<field number="1454" name="UnderlyingSeniority" type="STRING"/>
<field number="1455" name="UnderlyingNotionalPercentageOutstanding" type="PERCENTAGE"/>
<field number="1456" name="UnderlyingOriginalNotionalPercentageOutstanding" type="PERCENTAGE"/>
<field number="1457" name="AttachmentPoint" type="PERCENTAGE"/>
<field number="1458" name="DetachmentPoint" type="PERCENTAGE"/>
<field number="1459" name="UnderlyingAttachmentPoint" type="PERCENTAGE"/>
<field number="1460" name="UnderlyingDetachmentPoint" type="PERCENTAGE"/>
<field number="1461" name="NoTargetPartyIDs" type="NUMINGROUP"/>
<field number="1462" name="TargetPartyID" type="STRING"/>
<field number="1463" name="TargetPartyIDSource" type="CHAR"/>
<field number="1464" name="TargetPartyRole" type="INT"/>
<field number="1465" name="SecurityListID" type="STRING"/>
<field number="1466" name="SecurityListRefID" type="STRING"/>
<field number="1467" name="SecurityListDesc" type="STRING"/>
<field number="1468" name="EncodedSecurityListDescLen" type="LENGTH"/>
<field number="1469" name="EncodedSecurityListDesc" type="DATA"/>
<field number="1470" name="SecurityListType" type="INT"><value enum="1" description="INDUSTRY_CLASSIFICATION"/><value enum="2" description="TRADING_LIST"/><value enum="3" description="MARKET"/><value enum="4" description="NEWSPAPER_LIST"/></field>
<field number="1471" name="SecurityListTypeSource" type="INT"><value enum="1" description="ICB"/><value enum="2" description="NAICS"/><value enum="3" description="GICS"/></field>
<field number="1472" name="NewsID" type="STRING"/>
<field number="1473" name="NewsCategory" type="INT"><value enum="0" description="COMPANY_NEWS"/><value enum="1" description="MARKETPLACE_NEWS"/><value enum="2" description="FINANCIAL_MARKET_NEWS"/><value enum="3" description="TECHNICAL_NEWS"/><value enum="99" description="OTHER_NEWS"/></field>
<field number="1474" name="LanguageCode" type="LANGUAGE"/>
<field number="1475" name="NoNewsRefIDs" type="NUMINGROUP"/>
<field number="1476" name="NewsRefID" type="STRING"/>
<field number="1477" name="NewsRefType" type="INT"><value enum="0" description="REPLACEMENT"/><value enum="1" description="OTHER_LANGUAGE"/><value enum="2" description="COMPLIMENTARY"/><value enum="3" description="WITHDRAWAL"/></field>
<field number="1478" name="StrikePriceDeterminationMethod" type="INT"><value enum="1" description="FIXED_STRIKE"/><value enum="2" description="STRIKE_SET_AT_EXPIRATION"/><value enum="3" description="STRIKE_SET_TO_AVERAGE_ACROSS_LIFE"/><value enum="4" description="STRIKE_SET_TO_OPTIMAL_VALUE"/></field>
<field number="1479" name="StrikePriceBoundaryMethod" type="INT"><value enum="1" description="LESS_THAN"/><value enum="2" description="LESS_THAN_OR_EQUAL"/><value enum="3" description="EQUAL"/><value enum="4" description="GREATER_THAN_OR_EQUAL"/><value enum="5" description="GREATER_THAN"/></field>
<field number="1480" name="StrikePriceBoundaryPrecision" type="PERCENTAGE"/>
<field number="1481" name="UnderlyingPriceDeterminationMethod" type="INT"><value enum="1" description="REGULAR"/><value enum="2" description="SPECIAL_REFERENCE"/><value enum="3" description="OPTIMAL_VALUE"/><value enum="4" description="AVERAGE_VALUE"/></field>
<field number="1482" name="OptPayoutType" type="INT"><value enum="1" description="VANILLA"/><value enum="2" description="CAPPED"/><value enum="3" description="BINARY"/><value enum="4" description="ASIAN"/><value enum="5" description="BARRIER"/><value enum="6" description="DIGITAL_BARRIER"/><value enum="7" description="LOOKBACK"/><value enum="8" description="OTHER_PATH_DEPENDENT"/><value enum="99" description="OTHER"/></field>
<field number="1483" name="NoComplexEvents" type="NUMINGROUP"/>
<field number="1484" name="ComplexEventType" type="INT"><value enum="1" description="CAPPED"/><value enum="2" description="TRIGGER"/><value enum="3" description="KNOCK_IN_UP"/><value enum="4" description="KNOCK_IN_DOWN"/><value enum="5" description="KNOCK_OUT_UP"/><value enum="6" description="KNOCK_OUT_DOWN"/><value enum="7" description="UNDERLYING"/><value enum="8" description="RESET_BARRIER"/><value enum="9" description="ROLLING_BARRIER"/><value enum="10" description="ONE_TOUCH"/><value enum="11" description="NO_TOUCH"/><value enum="12" description="DBL_ONE_TOUCH"/><value enum="13" description="DBL_NO_TOUCH"/><value enum="14" description="FX_COMPOSITE"/><value enum="15" description="FX_QUANTO"/><value enum="16" description="FX_CRSS_CCY"/><value enum="17" description="STRK_SPREAD"/><value enum="18" description="CLNDR_SPREAD"/><value enum="19" description="PX_OBSVTN"/><value enum="20" description="PASS_THROUGH"/><value enum="21" description="STRK_SCHED"/><value enum="22" description="EQUITY_VALUATION"/><value enum="23" description="DIVIDEND_VALUATION"/></field>
<field number="1485" name="ComplexOptPayoutAmount" type="AMT"/>
<field number="1486" name="ComplexEventPrice" type="PRICE"/>
<field number="1487" name="ComplexEventPriceBoundaryMethod" type="INT"><value enum="1" description="LESS_THAN_COMPLEX_EVENT_PRICE"/><value enum="2" description="LESS_THAN_OR_EQUAL_TO_COMPLEX_EVENT_PRICE"/><value enum="3" description="EQUAL_TO_COMPLEX_EVENT_PRICE"/><value enum="4" description="GREATER_THAN_OR_EQUAL_TO_COMPLEX_EVENT_PRICE"/><value enum="5" description="GREATER_THAN_COMPLEX_EVENT_PRICE"/></field>
<field number="1488" name="ComplexEventPriceBoundaryPrecision" type="PERCENTAGE"/>
<field number="1489" name="ComplexEventPriceTimeType" type="INT"><value enum="1" description="EXPIRATION"/><value enum="2" description="IMMEDIATE"/><value enum="3" description="SPECIFIED_DATE"/><value enum="4" description="CLOSE"/><value enum="5" description="OPEN"/><value enum="6" description="OFFICIAL_SETTL_PRICE"/><value enum="7" description="DERIVATIVES_CLOSE"/><value enum="8" description="AS_SPECIFIED_MASTER_CONFIRMATION"/></field>
<field number="1490" name="ComplexEventCondition" type="INT"><value enum="1" description="AND"/><value enum="2" description="OR"/></field>
<field number="1491" name="NoComplexEventDates" type="NUMINGROUP"/>
<field number="1492" name="ComplexEventStartDate" type="UTCDATEONLY"/>
<field number="1493" name="ComplexEventEndDate" type="UTCDATEONLY"/>
<field number="1494" name="NoComplexEventTimes" type="NUMINGROUP"/>
<field number="1495" name="ComplexEventStartTime" type="UTCTIMEONLY"/>
<field number="1496" name="ComplexEventEndTime" type="UTCTIMEONLY"/>
<field number="1500" name="MDStreamID" type="STRING"/>
<field number="1504" name="RelSymTransactTime" type="UTCTIMESTAMP"/>
<field number="1506" name="SideTradeID" type="STRING"/>
<field number="1507" name="SideOrigTradeID" type="STRING"/>
<field number="1513" name="DocumentationText" type="STRING"/>
<field number="1514" name="NoPartyRelationships" type="NUMINGROUP"/>
<field number="1515" name="PartyRelationship" type="INT"><value enum="0" description="IS_ALSO"/><value enum="1" description="CLEARS_FOR"/><value enum="2" description="CLEARS_THROUGH"/><value enum="3" description="TRADES_FOR"/><value enum="4" description="TRADES_THROUGH"/><value enum="5" description="SPONSORS"/><value enum="6" description="SPONSORED_THROUGH"/><value enum="7" description="PROVIDES_GUARANTEE_FOR"/><value enum="8" description="IS_GUARANTEED_BY"/><value enum="9" description="MEMBER_OF"/><value enum="10" description="HAS_MEMBERS"/><value enum="11" description="PROVIDES_MARKETPLACE_FOR"/><value enum="12" description="PARTICIPANT_OF_MARKETPLACE"/><value enum="13" description="CARRIES_POSITIONS_FOR"/><value enum="14" description="POSTS_TRADES_TO"/><value enum="15" description="ENTERS_TRADES_FOR"/><value enum="16" description="ENTERS_TRADES_THROUGH"/><value enum="17" description="PROVIDES_QUOTES_TO"/><value enum="18" description="REQUESTS_QUOTES_FROM"/><value enum="19" description="INVESTS_FOR"/><value enum="20" description="INVESTS_THROUGH"/><value enum="21" description="BROKERS_TRADES_FOR"/><value enum="22" description="BROKERS_TRADES_THROUGH"/><value enum="23" description="PROVIDES_TRADING_SERVICES_FOR"/><value enum="24" description="USES_TRADING_SERVICES_OF"/><value enum="25" description="APPROVES_OF"/><value enum="26" description="APPROVED_BY"/><value enum="27" description="PARENT_FIRM_FOR"/><value enum="28" description="SUBSIDIARY_OF"/><value enum="29" description="REGULATORY_OWNER_OF"/><value enum="30" description="OWNED_BY_REGULATORY"/><value enum="31" description="CONTROLS"/><value enum="32" description="IS_CONTROLLED_BY"/><value enum="33" description="LEGAL_OWNER_OF"/><value enum="34" description="OWNED_BY_LEGAL"/><value enum="35" description="BENEFICIAL_OWNER_OF"/><value enum="36" description="OWNED_BY_BENEFICIAL"/><value enum="37" description="SETTLES_FOR"/><value enum="38" description="SETTLES_THROUGH"/></field>
<field number="1516" name="NoPartyDetailAltID" type="NUMINGROUP"/>
<field number="1517" name="PartyDetailAltID" type="STRING"/>
<field number="1518" name="PartyDetailAltIDSource" type="CHAR"/>
<field number="1519" name="NoPartyDetailAltSubIDs" type="NUMINGROUP"/>
<field number="1520" name="PartyDetailAltSubID" type="STRING"/>
<field number="1521" name="PartyDetailAltSubIDType" type="INT"/>
<field number="1522" name="DifferentialPrice" type="PRICEOFFSET"/>
<field number="1523" name="TrdAckStatus" type="INT"><value enum="0" description="ACCEPTED"/><value enum="1" description="REJECTED"/><value enum="2" description="RECEIVED"/></field>
<field number="1524" name="PriceQuoteCurrency" type="CURRENCY"/>
<field number="1525" name="EncodedDocumentationTextLen" type="LENGTH"/>
<field number="1526" name="UnderlyingPriceQuoteCurrency" type="CURRENCY"/>
<field number="1527" name="EncodedDocumentationText" type="DATA"/>
<field number="1528" name="LegPriceQuoteCurrency" type="CURRENCY"/>
<field number="1562" name="NoRelatedPartyDetailID" type="NUMINGROUP"/>
<field number="1563" name="RelatedPartyDetailID" type="STRING"/>
<field number="1564" name="RelatedPartyDetailIDSource" type="CHAR"/>
<field number="1565" name="RelatedPartyDetailRole" type="INT"/>
<field number="1566" name="NoRelatedPartyDetailSubIDs" type="NUMINGROUP"/>
<field number="1567" name="RelatedPartyDetailSubID" type="STRING"/>
<field number="1568" name="RelatedPartyDetailSubIDType" type="INT"/>
<field number="1569" name="NoRelatedPartyDetailAltID" type="NUMINGROUP"/>
<field number="1570" name="RelatedPartyDetailAltID" type="STRING"/>
<field number="1571" name="RelatedPartyDetailAltIDSource" type="CHAR"/>
<field number="1572" name="NoRelatedPartyDetailAltSubIDs" type="NUMINGROUP"/>
<field number="1573" name="RelatedPartyDetailAltSubID" type="STRING"/>
<field number="1574" name="RelatedPartyDetailAltSubIDType" type="INT"/>
<field number="1575" name="SwapSubClass" type="STRING"><value enum="AMTZ" description="AMORTIZING"/><value enum="COMP" description="COMPOUNDING"/><value enum="CNST" description="CONSTANT_NOTIONAL_SCHEDULE"/><value enum="ACRT" description="ACCRETING_NOTIONAL_SCHEDULE"/><value enum="CUST" description="CUSTOM_NOTIONAL_SCHEDULE"/></field>
<field number="1577" name="SettlRateIndex" type="STRING"/>
<field number="1578" name="EncodedEventTextLen" type="LENGTH"/>
<field number="1579" name="EncodedEventText" type="DATA"/>
<field number="1580" name="SettlRateIndexLocation" type="STRING"/>
<field number="1581" name="OptionExpirationDesc" type="STRING"/>
<field number="1582" name="NoSecurityClassifications" type="NUMINGROUP"/>
<field number="1583" name="SecurityClassificationReason" type="INT"><value enum="0" description="FEE"/><value enum="1" description="CREDIT_CONTROLS"/><value enum="2" description="MARGIN"/><value enum="3" description="ENTITLEMENT_OR_ELIGIBILITY"/><value enum="4" description="MARKET_DATA"/><value enum="5" description="ACCOUNT_SELECTION"/><value enum="6" description="DELIVERY_PROCESS"/><value enum="7" description="SECTOR"/></field>
<field number="1584" name="SecurityClassificationValue" type="STRING"/>
<field number="1585" name="PosAmtReason" type="INT"><value enum="0" description="OPTIONS_SETTLEMENT"/><value enum="1" description="PENDING_EROSION_ADJUSTMENT"/><value enum="2" description="FINAL_EROSION_ADJUSTMENT"/><value enum="3" description="TEAR_UP_COUPON_AMOUNT"/><value enum="4" description="PRICE_ALIGNMENT_INTEREST"/><value enum="5" description="DELIVERY_INVOICE_CHARGES"/><value enum="6" description="DELIVERY_STORAGE_CHARGES"/></field>
<field number="1586" name="NoLegPosAmt" type="NUMINGROUP"/>
<field number="1587" name="LegPosAmt" type="AMT"/>
<field number="1588" name="LegPosAmtType" type="STRING"/>
<field number="1589" name="LegPosCurrency" type="CURRENCY"/>
<field number="1590" name="LegPosAmtReason" type="INT"/>
<field number="1591" name="LegQtyType" type="INT"/>
<field number="1592" name="DiscountFactor" type="FLOAT"/>
<field number="1593" name="ParentAllocID" type="STRING"/>
<field number="1594" name="LegSecurityGroup" type="STRING"/>
<field number="1596" name="ClearingTradePrice" type="PRICE"/>
<field number="1597" name="SideClearingTradePrice" type="PRICE"/>
<field number="1598" name="SideClearingTradePriceType" type="INT"><value enum="0" description="TRADE_CLEARING_AT_EXECUTION_PRICE"/><value enum="1" description="TRADE_CLEARING_AT_ALTERNATE_CLEARING_PRICE"/></field>
<field number="1599" name="SidePriceDifferential" type="PRICE"/>
<field number="1606" name="NumOfSimpleInstruments" type="INT"/>
<field number="1607" name="SecurityRejectReason" type="INT"><value enum="1" description="INVALID_INSTRUMENT_REQUESTED"/><value enum="2" description="INSTRUMENT_ALREADY_EXISTS"/><value enum="3" description="REQUEST_TYPE_NOT_SUPPORTED"/><value enum="4" description="SYSTEM_UNAVAILABLE_FOR_INSTRUMENT_CREATION"/><value enum="5" description="INELIGIBLE_INSTRUMENT_GROUP"/><value enum="6" description="INSTRUMENT_ID_UNAVAILABLE"/><value enum="7" description="INVALID_OR_MISSING_DATA_ON_OPTION_LEG"/><value enum="8" description="INVALID_OR_MISSING_DATA_ON_FUTURE_LEG"/><value enum="10" description="INVALID_OR_MISSING_DATA_ON_FX_LEG"/><value enum="11" description="INVALID_LEG_PRICE_SPECIFIED"/><value enum="12" description="INVALID_INSTRUMENT_STRUCTURE_SPECIFIED"/></field>
<field number="1608" name="InitialDisplayQty" type="QTY"/>
<field number="1609" name="ThrottleStatus" type="INT"><value enum="0" description="THROTTLE_LIMIT_NOT_EXCEEDED_NOT_QUEUED"/><value enum="1" description="QUEUED_DUE_TO_THROTTLE_LIMIT_EXCEEDED"/></field>
<field number="1622" name="FillYieldType" type="STRING"/>
<field number="1623" name="FillYield" type="PERCENTAGE"/>
<field number="1624" name="NoMatchInst" type="NUMINGROUP"/>
<field number="1625" name="MatchInst" type="INT"><value enum="1" description="MATCH"/><value enum="2" description="DO_NOT_MATCH"/></field>
<field number="1626" name="MatchAttribTagID" type="TAGNUM"/>
<field number="1627" name="MatchAttribValue" type="STRING"/>
<field number="1628" name="TriggerScope" type="INT"><value enum="0" description="THIS_ORDER"/><value enum="1" description="OTHER_ORDER"/><value enum="2" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY"/><value enum="3" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY_AND_PRICE"/><value enum="4" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY_AND_SIDE"/><value enum="5" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY_PRICE_AND_SIDE"/></field>
<field number="1629" name="ExposureDuration" type="INT"/>
<field number="1630" name="NoLimitAmts" type="NUMINGROUP"/>
<field number="1631" name="LimitAmtType" type="INT"><value enum="0" description="CREDIT_LIMIT"/><value enum="1" description="GROSS_POSITION_LIMIT"/><value enum="2" description="NET_POSITION_LIMIT"/><value enum="3" description="RISK_EXPOSURE_LIMIT"/><value enum="4" description="LONG_POSITION_LIMIT"/><value enum="5" description="SHORT_POSITION_LIMIT"/></field>
<field number="1632" name="LastLimitAmt" type="AMT"/>
<field number="1633" name="LimitAmtRemaining" type="AMT"/>
<field number="1634" name="LimitAmtCurrency" type="CURRENCY"/>
<field number="1647" name="NoRelatedInstruments" type="NUMINGROUP"/>
<field number="1648" name="RelatedInstrumentType" type="INT"><value enum="1" description="HEDGES_FOR_INSTRUMENT"/><value enum="2" description="UNDERLIER"/><value enum="3" description="EQUITY_EQUIVALENT"/><value enum="4" description="NEAREST_EXCHANGE_TRADED_CONTRACT"/><value enum="5" description="RETAIL_EQUIVALENT"/><value enum="6" description="LEG"/></field>
<field number="1649" name="RelatedSymbol" type="STRING"/>
<field number="1650" name="RelatedSecurityID" type="STRING"/>
<field number="1651" name="RelatedSecurityIDSource" type="STRING"/>
<field number="1652" name="RelatedSecurityType" type="STRING"/>
<field number="1653" name="RelatedMaturityMonthYear" type="MONTHYEAR"/>
<field number="1654" name="CoveredQty" type="QTY"/>
<field number="1655" name="MarketMakerActivity" type="INT"><value enum="0" description="NO_PARTICIPATION"/><value enum="1" description="BUY_PARTICIPATION"/><value enum="2" description="SELL_PARTICIPATION"/><value enum="3" description="BOTH_BUY_AND_SELL_PARTICIPATION"/></field>
<field number="1664" name="EncodedRejectTextLen" type="LENGTH"/>
<field number="1665" name="EncodedRejectText" type="DATA"/>
<field number="1671" name="NoPartyDetails" type="NUMINGROUP"/>
<field number="1672" name="PartyDetailStatus" type="INT"><value enum="0" description="ACTIVE"/><value enum="1" description="SUSPENDED"/><value enum="2" description="HALTED"/></field>
<field number="1673" name="MatchInstMarketID" type="EXCHANGE"/>
<field number="1674" name="PartyDetailRoleQualifier" type="INT"><value enum="23" description="FIRM_OR_LEGAL_ENTITY"/><value enum="18" description="CURRENT"/><value enum="19" description="NEW"/><value enum="24" description="NATURAL_PERSON"/><value enum="0" description="AGENCY"/><value enum="1" description="PRINCIPAL"/><value enum="2" description="RISKLESS_PRINCIPAL"/><value enum="30" description="EXCHANGE_ORDER_SUBMITTER"/><value enum="9" description="PRIMARY_TRD_REPOSITORY"/><value enum="10" description="ORIG_TRD_REPOSITORY"/><value enum="11" description="ADDTNL_INTL_TRD_REPOSITORY"/><value enum="12" description="ADDTNL_DOMESTIC_TRD_REPOSITORY"/><value enum="25" description="REGULAR_TRADER"/><value enum="26" description="HEAD_TRADER"/><value enum="27" description="SUPERVISOR"/><value enum="22" description="ALGORITHM"/><value enum="13" description="RELATED_EXCHANGE"/><value enum="14" description="OPTIONS_EXCHANGE"/><value enum="15" description="SPECIFIED_EXCHANGE"/><value enum="16" description="CONSTITUENT_EXCHANGE"/><value enum="7" description="BANK"/><value enum="8" description="HUB"/><value enum="28" description="TRI_PARTY"/><value enum="29" description="LENDER"/><value enum="3" description="GENERAL_CLEARING_MEMBER"/><value enum="4" description="INDIVIDUAL_CLEARING_MEMBER"/><value enum="5" description="PREFERRED_MARKET_MAKER"/><value enum="6" description="DIRECTED_MARKET_MAKER"/><value enum="20" description="DESIGNATED_SPONSOR"/><value enum="21" description="SPECIALIST"/><value enum="17" description="EXEMPT_FROM_TRADE_REPORTING"/></field>
<field number="1675" name="RelatedPartyDetailRoleQualifier" type="INT"/>
<field number="1678" name="EncodedOptionExpirationDescLen" type="LENGTH"/>
<field number="1682" name="MDSecurityTradingStatus" type="INT"/>
<field number="1683" name="MDSubFeedType" type="STRING"/>
<field number="1684" name="MDHaltReason" type="INT"/>
<field number="1685" name="ThrottleInst" type="INT"><value enum="0" description="REJECT_IF_THROTTLE_LIMIT_EXCEEDED"/><value enum="1" description="QUEUE_IF_THROTTLE_LIMIT_EXCEEDED"/></field>
<field number="1686" name="ThrottleCountIndicator" type="INT"><value enum="0" description="OUTSTANDING_REQUESTS_UNCHANGED"/><value enum="1" description="OUTSTANDING_REQUESTS_DECREASED"/></field>
<field number="1687" name="ShortSaleRestriction" type="INT"><value enum="0" description="NO_RESTRICTIONS"/><value enum="1" description="SECURITY_NOT_SHORTABLE"/><value enum="2" description="SECURITY_NOT_SHORTABLE_AT_OR_BELOW_BEST_BID"/><value enum="3" description="SECURITY_NOT_SHORTABLE_WITHOUT_PRE_BORROW"/></field>
<field number="1688" name="ShortSaleExemptionReason" type="INT"><value enum="0" description="EXEMPTION_REASON_UNKNOWN"/><value enum="1" description="INCOMING_SSE"/><value enum="2" description="ABOVE_NATIONAL_BEST_BID"/><value enum="3" description="DELAYED_DELIVERY"/><value enum="4" description="ODD_LOT"/><value enum="5" description="DOMESTIC_ARBITRAGE"/><value enum="6" description="INTERNATIONAL_ARBITRAGE"/><value enum="7" description="UNDERWRITER_OR_SYNDICATE_DISTRIBUTION"/><value enum="8" description="RISKLESS_PRINCIPAL"/><value enum="9" description="VWAP"/></field>
<field number="1689" name="LegShortSaleExemptionReason" type="INT"/>
<field number="1690" name="SideShortSaleExemptionReason" type="INT"/>
<field number="1691" name="PartyDetailID" type="STRING"/>
<field number="1692" name="PartyDetailIDSource" type="CHAR"/>
<field number="1693" name="PartyDetailRole" type="INT"/>
<field number="1694" name="NoPartyDetailSubIDs" type="NUMINGROUP"/>
<field number="1695" name="PartyDetailSubID" type="STRING"/>
<field number="1696" name="PartyDetailSubIDType" type="INT"/>
<field number="1697" name="EncodedOptionExpirationDesc" type="DATA"/>
<field number="1698" name="StrikeUnitOfMeasure" type="STRING"/>
<field number="1703" name="NoCollateralAmounts" type="NUMINGROUP"/>
<field number="1704" name="CurrentCollateralAmount" type="AMT"/>
<field number="1705" name="CollateralCurrency" type="CURRENCY"/>
<field number="1706" name="CollateralType" type="STRING"/>
<field number="1716" name="UnitOfMeasureCurrency" type="CURRENCY"/>
<field number="1717" name="PriceUnitOfMeasureCurrency" type="CURRENCY"/>
<field number="1718" name="UnderlyingUnitOfMeasureCurrency" type="CURRENCY"/>
<field number="1719" name="UnderlyingPriceUnitOfMeasureCurrency" type="CURRENCY"/>
<field number="1720" name="LegUnitOfMeasureCurrency" type="CURRENCY"/>
<field number="1721" name="LegPriceUnitOfMeasureCurrency" type="CURRENCY"/>
<field number="1724" name="OrderOrigination" type="INT"><value enum="1" description="ORDER_RECEIVED_FROM_CUSTOMER"/><value enum="2" description="ORDER_RECEIVED_FROM_WITHIN_FIRM"/><value enum="3" description="ORDER_RECEIVED_FROM_ANOTHER_BROKER_DEALER"/><value enum="4" description="ORDER_RECEIVED_FROM_CUSTOMER_OR_WITH_FIRM"/><value enum="5" description="ORDER_RECEIVED_FROM_DIRECT_ACCESS_CUSTOMER"/><value enum="6" description="ORDER_RECEIVED_FROM_FOREIGN_DEALER_EQUIVALENT"/><value enum="7" description="ORDER_RECEIVED_FROM_EXECUTION_ONLY_SERVICE"/></field>
<field number="1725" name="OriginatingDeptID" type="STRING"/>
<field number="1726" name="ReceivingDeptID" type="STRING"/>
<field number="1727" name="InformationBarrierID" type="STRING"/>
<field number="1729" name="FirmMnemonic" type="STRING"/>
<field number="1730" name="AllocGroupID" type="STRING"/>
<field number="1731" name="AvgPxGroupID" type="STRING"/>
<field number="1732" name="FirmAllocText" type="STRING"/>
<field number="1733" name="EncodedFirmAllocTextLen" type="LENGTH"/>
<field number="1734" name="EncodedFirmAllocText" type="DATA"/>
<field number="1735" name="AllocationRollupInstruction" type="INT"><value enum="0" description="ROLLUP"/><value enum="1" description="DO_NOT_ROLL_UP"/></field>
<field number="1739" name="ObligationType" type="STRING"><value enum="0" description="BOND"/><value enum="1" description="CONVERT_BOND"/><value enum="2" description="MORTGAGE"/><value enum="3" description="LOAN"/></field>
<field number="1740" name="TradePriceNegotiationMethod" type="INT"><value enum="0" description="PERCENT_PAR"/><value enum="1" description="DEAL_SPREAD"/><value enum="2" description="UPFRONT_PNTS"/><value enum="3" description="UPFRONT_AMT"/><value enum="4" description="PAR_UPFRONT_AMT"/><value enum="5" description="SPREAD_UPFRONT_AMT"/><value enum="6" description="UPFRONT_PNTS_AMT"/></field>
<field number="1741" name="UpfrontPriceType" type="INT"><value enum="1" description="PERCENTAGE"/><value enum="3" description="FIXED_AMOUNT"/></field>
<field number="1742" name="UpfrontPrice" type="PRICE"/>
<field number="1743" name="LastUpfrontPrice" type="PRICE"/>
<field number="1745" name="BidMDEntryID" type="STRING"/>
<field number="1746" name="OfferMDEntryID" type="STRING"/>
<field number="1747" name="BidQuoteID" type="STRING"/>
<field number="1748" name="OfferQuoteID" type="STRING"/>
<field number="1749" name="TotalBidSize" type="QTY"/>
<field number="1750" name="TotalOfferSize" type="QTY"/>
<field number="1751" name="SecondaryQuoteID" type="STRING"/>
<field number="1752" name="CustodialLotID" type="STRING"/>
<field number="1753" name="VersusPurchaseDate" type="LOCALMKTDATE"/>
<field number="1754" name="VersusPurchasePrice" type="PRICE"/>
<field number="1755" name="CurrentCostBasis" type="AMT"/>
<field number="1756" name="LegCustodialLotID" type="STRING"/>
<field number="1757" name="LegVersusPurchaseDate" type="LOCALMKTDATE"/>
<field number="1758" name="LegVersusPurchasePrice" type="PRICE"/>
<field number="1759" name="LegCurrentCostBasis" type="AMT"/>
<field number="1785" name="TradSesControl" type="INT"><value enum="0" description="AUTOMATIC"/><value enum="1" description="MANUAL"/></field>
<field number="1786" name="TradeVolType" type="INT"><value enum="0" description="NUMBER_OF_UNITS"/><value enum="1" description="NUMBER_OF_ROUND_LOTS"/></field>
<field number="1787" name="RefTickTableID" type="INT"/>
<field number="1788" name="LegID" type="STRING"/>
<field number="1795" name="NoOrderEvents" type="NUMINGROUP"/>
<field number="1796" name="OrderEventType" type="INT"><value enum="1" description="ADDED"/><value enum="2" description="MODIFIED"/><value enum="3" description="DELETED"/><value enum="4" description="PARTIALLY_FILLED"/><value enum="5" description="FILLED"/><value enum="6" description="SUSPENDED"/><value enum="7" description="RELEASED"/><value enum="8" description="RESTATED"/><value enum="9" description="LOCKED"/><value enum="10" description="TRIGGERED"/><value enum="11" description="ACTIVATED"/></field>
<field number="1797" name="OrderEventExecID" type="STRING"/>
<field number="1798" name="OrderEventReason" type="INT"><value enum="1" description="ADD_ORDER_REQUEST"/><value enum="2" description="MODIFY_ORDER_REQUEST"/><value enum="3" description="DELETE_ORDER_REQUEST"/><value enum="4" description="ORDER_ENTERED_OOB"/><value enum="5" description="ORDER_MODIFIED_OOB"/><value enum="6" description="ORDER_DELETED_OOB"/><value enum="7" description="ORDER_ACTIVATED_OR_TRIGGERED"/><value enum="8" description="ORDER_EXPIRED"/><value enum="9" description="RESERVE_ORDER_REFRESHED"/><value enum="10" description="AWAY_MARKET_BETTER"/><value enum="11" description="CORPORATE_ACTION"/><value enum="12" description="START_OF_DAY"/><value enum="13" description="END_OF_DAY"/></field>
<field number="1799" name="OrderEventPx" type="PRICE"/>
<field number="1800" name="OrderEventQty" type="QTY"/>
<field number="1801" name="OrderEventLiquidityIndicator" type="INT"/>
<field number="1802" name="OrderEventText" type="STRING"/>
<field number="1803" name="AuctionType" type="INT"><value enum="0" description="NONE"/><value enum="1" description="BLOCK_ORDER_AUCTION"/><value enum="2" description="DIRECTED_ORDER_AUCTION"/><value enum="3" description="EXPOSURE_ORDER_AUCTION"/><value enum="4" description="FLASH_ORDER_AUCTION"/><value enum="5" description="FACILITATION_ORDER_AUCTION"/><value enum="6" description="SOLICITATION_ORDER_AUCTION"/><value enum="7" description="PRICE_IMPROVEMENT_MECHANISM"/><value enum="8" description="DIRECTED_ORDER_PRICE_IMPROVEMENT_MECHANISM"/></field>
<field number="1804" name="AuctionAllocationPct" type="PERCENTAGE"/>
<field number="1805" name="AuctionInstruction" type="INT"><value enum="0" description="AUTOMATED_AUCTION_PERMITTED"/><value enum="1" description="AUTOMATED_AUCTION_NOT_PERMITTED"/></field>
<field number="1806" name="RefClOrdID" type="STRING"/>
<field number="1807" name="LockType" type="INT"><value enum="0" description="NOT_LOCKED"/><value enum="1" description="AWAY_MARKET_NETTER"/><value enum="2" description="THREE_TICK_LOCKED"/><value enum="3" description="LOCKED_BY_MARKET_MAKER"/><value enum="4" description="DIRECTED_ORDER_LOCK"/><value enum="5" description="MULTILEG_LOCK"/><value enum="6" description="MARKET_ORDER_LOCK"/><value enum="7" description="PRE_ASSIGNMENT_LOCK"/></field>
<field number="1808" name="LockedQty" type="QTY"/>
<field number="1809" name="SecondaryLockedQty" type="QTY"/>
<field number="1810" name="ReleaseInstruction" type="INT"><value enum="1" description="ISO"/><value enum="2" description="NO_AWAY_MARKET_BETTER_CHECK"/></field>
<field number="1811" name="ReleaseQty" type="QTY"/>
<field number="1812" name="NoDisclosureInstructions" type="NUMINGROUP"/>
<field number="1813" name="DisclosureType" type="INT"><value enum="1" description="VOLUME"/><value enum="2" description="PRICE"/><value enum="3" description="SIDE"/><value enum="4" description="AON"/><value enum="5" description="GENERAL"/><value enum="6" description="CLEARING_ACCOUNT"/><value enum="7" description="CMTA_ACCOUNT"/></field>
<field number="1814" name="DisclosureInstruction" type="INT"><value enum="0" description="NO"/><value enum="1" description="YES"/><value enum="2" description="USE_DEFAULT_SETTING"/></field>
<field number="1815" name="TradingCapacity" type="INT"><value enum="1" description="CUSTOMER"/><value enum="2" description="CUSTOMER_PROFESSIONAL"/><value enum="3" description="BROKER_DEALER"/><value enum="4" description="CUSTOMER_BROKER_DEALER"/><value enum="5" description="PRINCIPAL"/><value enum="6" description="MARKET_MAKER"/><value enum="7" description="AWAY_MARKET_MAKER"/><value enum="8" description="SYSTEMATIC_INTERNALISER"/></field>
<field number="1816" name="ClearingAccountType" type="INT"><value enum="1" description="CUSTOMER"/><value enum="2" description="FIRM"/><value enum="3" description="MARKET_MAKER"/></field>
<field number="1817" name="LegClearingAccountType" type="INT"/>
<field number="1818" name="TargetPartyRoleQualifier" type="INT"/>
<field number="1819" name="RelatedHighPrice" type="PRICE"/>
<field number="1820" name="RelatedLowPrice" type="PRICE"/>
<field number="1821" name="RelatedPriceSource" type="INT"><value enum="1" description="NB_BID"/><value enum="2" description="NB_OFFER"/></field>
<field number="1822" name="MinQtyMethod" type="INT"><value enum="1" description="ONCE"/><value enum="2" description="MULTIPLE"/></field>
<field number="1823" name="Triggered" type="INT"><value enum="0" description="NOT_TRIGGERED"/><value enum="1" description="TRIGGERED"/><value enum="2" description="STOP_ORDER_TRIGGERED"/><value enum="3" description="OCO_ORDER_TRIGGERED"/><value enum="4" description="OTO_ORDER_TRIGGERED"/><value enum="5" description="OUO_ORDER_TRIGGERED"/></field>
<field number="1824" name="AffectedOrigClOrdID" type="STRING"/>
<field number="1825" name="NotAffSecondaryOrderID" type="STRING"/>
<field number="1826" name="EventTimePeriod" type="INT"/>
<field number="1827" name="EventTimeUnit" type="STRING"><value enum="H" description="HOUR"/><value enum="Min" description="MINUTE"/><value enum="S" description="SECOND"/><value enum="D" description="DAY"/><value enum="Wk" description="WEEK"/><value enum="Mo" description="MONTH"/><value enum="Yr" description="YEAR"/></field>
<field number="1828" name="LastQtyVariance" type="QTY"/>
<field number="1830" name="SettlPriceIncrement" type="PRICE"/>
<field number="1831" name="SettlPriceSecondaryIncrement" type="PRICE"/>
<field number="1832" name="ClearedIndicator" type="INT"><value enum="0" description="NOT_CLEARED"/><value enum="1" description="CLEARED"/><value enum="2" description="SUBMITTED"/><value enum="3" description="REJECTED"/></field>
<field number="1837" name="UnderlyingContractPriceRefMonth" type="MONTHYEAR"/>
<field number="1838" name="NoTradePriceConditions" type="NUMINGROUP"/>
<field number="1839" name="TradePriceCondition" type="INT"><value enum="0" description="SPECIAL_CUM_DIVIDEND"/><value enum="1" description="SPECIAL_CUM_RIGHTS"/><value enum="2" description="SPECIAL_EX_DIVIDEND"/><value enum="3" description="SPECIAL_EX_RIGHTS"/><value enum="4" description="SPECIAL_CUM_COUPON"/><value enum="5" description="SPECIAL_CUM_CAPITAL_REPAYMENTS"/><value enum="6" description="SPECIAL_EX_COUPON"/><value enum="7" description="SPECIAL_EX_CAPITAL_REPAYMENTS"/><value enum="8" description="CASH_SETTLEMENT"/><value enum="9" description="SPECIAL_CUM_BONUS"/><value enum="10" description="SPECIAL_PRICE"/><value enum="11" description="SPECIAL_EX_BONUS"/><value enum="12" description="GUARANTEED_DELIVERY"/><value enum="13" description="SPECIAL_DIVIDEND"/><value enum="14" description="PRICE_IMPROVEMENT"/><value enum="15" description="NON_PRICE_FORMING_TRADE"/><value enum="16" description="TRADE_EXEMPTED_FROM_TRADING_OBLIGATION"/><value enum="17" description="PRICE_PENDING"/><value enum="18" description="PRICE_NOT_APPLICABLE"/></field>
<field number="1840" name="TradeAllocStatus" type="INT"><value enum="0" description="PENDING_CLEAR"/><value enum="1" description="CLAIMED"/><value enum="2" description="CLEARED"/><value enum="3" description="REJECTED"/></field>
<field number="1841" name="NoTradeQtys" type="NUMINGROUP"/>
<field number="1842" name="TradeQtyType" type="INT"><value enum="0" description="CLEARED_QUANTITY"/><value enum="1" description="LONG_SIDE_CLAIMED_QUANTITY"/><value enum="2" description="SHORT_SIDE_CLAIMED_QUANTITY"/><value enum="3" description="LONG_SIDE_REJECTED_QUANTITY"/><value enum="4" description="SHORT_SIDE_REJECTED_QUANTITY"/><value enum="5" description="PENDING_QUANTITY"/><value enum="6" description="TRANSACTION_QUANTITY"/><value enum="7" description="REMAINING_QUANTITY"/><value enum="8" description="PREVIOUS_REMAINING_QUANTITY"/></field>
<field number="1843" name="TradeQty" type="QTY"/>
<field number="1844" name="NoTradeAllocAmts" type="NUMINGROUP"/>
<field number="1845" name="TradeAllocAmtType" type="STRING"/>
<field number="1846" name="TradeAllocAmt" type="AMT"/>
<field number="1847" name="TradeAllocCurrency" type="CURRENCY"/>
<field number="1848" name="TradeAllocGroupInstruction" type="INT"><value enum="0" description="ADD"/><value enum="1" description="DO_NOT_ADD"/></field>
<field number="1849" name="OffsetInstruction" type="INT"><value enum="0" description="OFFSET"/><value enum="1" description="ONSET"/></field>
<field number="1850" name="TradeAllocAmtReason" type="INT"/>
<field number="1851" name="StrategyLinkID" type="STRING"/>
<field number="1852" name="SideAvgPx" type="PRICE"/>
<field number="1853" name="SideAvgPxIndicator" type="INT"><value enum="0" description="NO_AVG_PRICING"/><value enum="1" description="TRADE_IS_PART_AVG_PRICE_GRP"/><value enum="2" description="LAST_TRADE_IS_PART_AVG_PRICE_GRP"/></field>
<field number="1854" name="SideAvgPxGroupID" type="STRING"/>
<field number="1855" name="NoRelatedTrades" type="NUMINGROUP"/>
<field number="1856" name="RelatedTradeID" type="STRING"/>
<field number="1857" name="RelatedTradeIDSource" type="INT"><value enum="0" description="NON_FIX_SOURCE"/><value enum="1" description="TRADE_ID"/><value enum="2" description="SECONDARY_TRADE_ID"/><value enum="3" description="TRADE_REPORT_ID"/><value enum="4" description="FIRM_TRADE_ID"/><value enum="5" description="SECONDARY_FIRM_TRADE_ID"/><value enum="6" description="REGULATORY_TRADE_ID"/></field>
<field number="1858" name="RelatedTradeDate" type="LOCALMKTDATE"/>
<field number="1859" name="RelatedTradeMarketID" type="EXCHANGE"/>
<field number="1860" name="RelatedTradeQuantity" type="QTY"/>
<field number="1861" name="NoRelatedPositions" type="NUMINGROUP"/>
<field number="1862" name="RelatedPositionID" type="STRING"/>
<field number="1863" name="RelatedPositionIDSource" type="INT"><value enum="1" description="POS_MAINT_RPT_ID"/><value enum="2" description="TRANSFER_ID"/><value enum="3" description="POSITION_ENTITY_ID"/></field>
<field number="1864" name="RelatedPositionDate" type="LOCALMKTDATE"/>
<field number="1866" name="StrikeIndex" type="STRING"/>
<field number="1867" name="OfferID" type="STRING"/>
<field number="1868" name="NoValueChecks" type="NUMINGROUP"/>
<field number="1869" name="ValueCheckType" type="INT"><value enum="1" description="PRICE_CHECK"/><value enum="2" description="NOTIONAL_VALUE_CHECK"/><value enum="3" description="QUANTITY_CHECK"/></field>
<field number="1870" name="ValueCheckAction" type="INT"><value enum="0" description="DO_NOT_CHECK"/><value enum="1" description="CHECK"/><value enum="2" description="BEST_EFFORT"/></field>
<field number="1871" name="LegSecurityXMLLen" type="LENGTH"/>
<field number="1872" name="LegSecurityXML" type="XMLDATA"/>
<field number="1873" name="LegSecurityXMLSchema" type="STRING"/>
<field number="1874" name="UnderlyingSecurityXMLLen" type="LENGTH"/>
<field number="1875" name="UnderlyingSecurityXML" type="XMLDATA"/>
<field number="1876" name="UnderlyingSecurityXMLSchema" type="STRING"/>
<field number="1891" name="TrdMatchSubID" type="STRING"/>
<field number="1902" name="HaircutIndicator" type="BOOLEAN"/>
<field number="1903" name="RegulatoryTradeID" type="STRING"/>
<field number="1904" name="RegulatoryTradeIDEvent" type="INT"><value enum="0" description="INITIAL_BLOCK_TRADE"/><value enum="1" description="ALLOCATION"/><value enum="2" description="CLEARING"/><value enum="3" description="COMPRESSION"/><value enum="4" description="NOVATION"/><value enum="5" description="TERMINATION"/><value enum="6" description="POST_TRD_VAL"/></field>
<field number="1905" name="RegulatoryTradeIDSource" type="STRING"><value enum="1" description="UNIQUE_TRANSACTION_IDENTIFIER"/></field>
<field number="1906" name="RegulatoryTradeIDType" type="INT"><value enum="0" description="CURRENT"/><value enum="1" description="PREVIOUS"/><value enum="2" description="BLOCK"/><value enum="3" description="RELATED"/><value enum="4" description="CLEARED_BLOCK_TRADE"/><value enum="5" description="TRADING_VENUE_TRANSACTION_IDENTIFIER"/></field>
<field number="1907" name="NoRegulatoryTradeIDs" type="NUMINGROUP"/>
<field number="1908" name="NoAllocRegulatoryTradeIDs" type="NUMINGROUP"/>
<field number="1909" name="AllocRegulatoryTradeID" type="STRING"/>
<field number="1910" name="AllocRegulatoryTradeIDSource" type="STRING"/>
<field number="1911" name="AllocRegulatoryTradeIDEvent" type="INT"/>
<field number="1912" name="AllocRegulatoryTradeIDType" type="INT"/>
<field number="1913" name="NumOfCompetitors" type="INT"/>
<field number="1914" name="ResponseTime" type="UTCTIMESTAMP"/>
<field number="1915" name="QuoteDisplayTime" type="UTCTIMESTAMP"/>
<field number="1916" name="ExposureDurationUnit" type="INT"/>
<field number="1917" name="CoverPrice" type="PRICE"/>
<field number="1918" name="NoClearingAccountTypes" type="NUMINGROUP"/>
<field number="1919" name="NoPriceMovements" type="NUMINGROUP"/>
<field number="1920" name="NoPriceMovementValues" type="NUMINGROUP"/>
<field number="1921" name="PriceMovementValue" type="FLOAT"/>
<field number="1922" name="PriceMovementPoint" type="INT"/>
<field number="1923" name="PriceMovementType" type="INT"><value enum="0" description="AMOUNT"/><value enum="1" description="PERCENTAGE"/></field>
<field number="1924" name="ClearingIntention" type="INT"><value enum="0" description="DO_NOT_INTEND_TO_CLEAR"/><value enum="1" description="INTEND_TO_CLEAR"/></field>
<field number="1925" name="TradeClearingInstruction" type="INT"/>
<field number="1926" name="BackloadedTradeIndicator" type="BOOLEAN"/>
<field number="1927" name="ConfirmationMethod" type="INT"><value enum="0" description="NON_ELECTRONIC"/><value enum="1" description="ELECTRONIC"/><value enum="2" description="UNCONFIRMED"/></field>
<field number="1928" name="MandatoryClearingIndicator" type="BOOLEAN"/>
<field number="1929" name="MixedSwapIndicator" type="BOOLEAN"/>
<field number="1930" name="OffMarketPriceIndicator" type="BOOLEAN"/>
<field number="1931" name="VerificationMethod" type="INT"><value enum="0" description="NON_ELECTRONIC"/><value enum="1" description="ELECTRONIC"/></field>
<field number="1932" name="ClearingRequirementException" type="INT"><value enum="0" description="NO_EXCEPTION"/><value enum="1" description="EXCEPTION"/><value enum="2" description="END_USER_EXCEPTION"/><value enum="3" description="INTER_AFFILIATE_EXCEPTION"/><value enum="4" description="TREASURY_AFFILIATE_EXCEPTION"/><value enum="5" description="COOPERATIVE_EXCEPTION"/></field>
<field number="1933" name="IRSDirection" type="STRING"><value enum="PAY" description="PAY"/><value enum="RCV" description="RCV"/><value enum="NA" description="NA"/></field>
<field number="1934" name="RegulatoryReportType" type="INT"><value enum="0" description="RT"/><value enum="1" description="PET"/><value enum="2" description="SNAPSHOT"/><value enum="3" description="CONFIRMATION"/><value enum="4" description="RTPET"/><value enum="5" description="PET_CONFIRMATION"/><value enum="6" description="RTPET_CONFIRMATION"/><value enum="7" description="POST_TRADE"/><value enum="8" description="VERIFICATION"/><value enum="9" description="PST_TRD_EVNT"/><value enum="10" description="PST_TRD_EVNT_RT_REPORTABLE"/><value enum="11" description="LMTF"/><value enum="12" description="DATF"/><value enum="13" description="VOLO"/><value enum="14" description="FWAF"/><value enum="15" description="IDAF"/><value enum="16" description="VOLW"/><value enum="17" description="FULF"/><value enum="18" description="FULA"/><value enum="19" description="FULV"/><value enum="20" description="FULJ"/><value enum="21" description="COAF"/><value enum="22" description="ORDER"/><value enum="23" description="CHILD_ORDER"/><value enum="24" description="ORDER_ROUTE"/><value enum="25" description="TRADE"/><value enum="26" description="QUOTE"/><value enum="27" description="SUPPLEMENT"/><value enum="28" description="NEW_TRANSACTION"/><value enum="29" description="TRANSACTION_CORRECTION"/><value enum="30" description="TRANSACTION_MODIFICATION"/><value enum="31" description="COLLATERAL_UPDATE"/><value enum="32" description="MARGIN_UPDATE"/><value enum="33" description="TRANSACTION_REPORTED_IN_ERROR"/><value enum="34" description="TERMINATION_EARLY_TERMINATION"/></field>
<field number="1935" name="VoluntaryRegulatoryReport" type="BOOLEAN"/>
<field number="1936" name="TradeCollateralization" type="INT"><value enum="0" description="UNCOLLATERALIZED"/><value enum="1" description="PARTIALLY_COLLATERALIZED"/><value enum="2" description="ONE_WAY_COLLATERALLIZATION"/><value enum="3" description="FULLY_COLLATERALIZED"/><value enum="4" description="NET_EXPOSURE"/></field>
<field number="1937" name="TradeContinuation" type="INT"><value enum="0" description="NOVATION"/><value enum="1" description="PARTIAL_NOVATION"/><value enum="2" description="TRADE_UNWIND"/><value enum="3" description="PARTIAL_TRADE_UNWIND"/><value enum="4" description="EXERCISE"/><value enum="5" description="NETTING"/><value enum="6" description="FULL_NETTING"/><value enum="7" description="PARTIAL_NETTING"/><value enum="8" description="AMENDMENT"/><value enum="9" description="INCREASE"/><value enum="10" description="CREDIT_EVENT"/><value enum="11" description="STRATEGIC_RESTRUCTURING"/><value enum="12" description="SUCCESSION_EVENT_REORGANIZATION"/><value enum="13" description="SUCCESSION_EVENT_RENAMING"/><value enum="14" description="PORTING"/><value enum="15" description="WITHDRAWL"/><value enum="16" description="VOID"/><value enum="17" description="ACCOUNT_TRANSFER"/><value enum="18" description="GIVE_UP"/><value enum="19" description="TAKE_UP"/><value enum="20" description="AVERAGE_PRICING"/><value enum="21" description="REVERSAL"/><value enum="22" description="ALLOC_TRD_POSTING"/><value enum="23" description="CASCADE"/><value enum="24" description="DELIVERY"/><value enum="25" description="OPTION_ASGN"/><value enum="26" description="EXPIRATION"/><value enum="27" description="MATURITY"/><value enum="28" description="EQUAL_POS_ADJ"/><value enum="29" description="UNEQUAL_POS_ADJ"/><value enum="30" description="CORRECTION"/><value enum="31" description="EARLY_TERMINATION"/><value enum="32" description="RERATE"/><value enum="99" description="OTHER"/></field>
<field number="1938" name="AssetClass" type="INT"><value enum="1" description="INTEREST_RATE"/><value enum="2" description="CURRENCY"/><value enum="3" description="CREDIT"/><value enum="4" description="EQUITY"/><value enum="5" description="COMMODITY"/><value enum="6" description="OTHER"/><value enum="7" description="CASH"/><value enum="8" description="DEBT"/><value enum="9" description="FUND"/><value enum="10" description="LOAN_FACILITY"/><value enum="11" description="INDEX"/></field>
<field number="1939" name="AssetSubClass" type="INT"><value enum="13" description="METALS"/><value enum="14" description="BULLION"/><value enum="15" description="ENERGY"/><value enum="16" description="COMMODITY_INDEX"/><value enum="17" description="AGRICULTURAL"/><value enum="18" description="ENVIRONMENTAL"/><value enum="19" description="FREIGHT"/><value enum="41" description="FERTILIZER"/><value enum="42" description="INDUSTRIAL_PRODUCT"/><value enum="43" description="INFLATION"/><value enum="44" description="PAPER"/><value enum="45" description="POLYPROPYLENE"/><value enum="46" description="OFFICIAL_ECONOMIC_STATISTICS"/><value enum="4" description="SINGLE_NAME"/><value enum="5" description="CREDIT_INDEX"/><value enum="6" description="INDEX_TRANCHE"/><value enum="7" description="CREDIT_BASKET"/><value enum="3" description="BASKET"/><value enum="38" description="FX_CROSS_RATES"/><value enum="39" description="FX_EMERGING_MARKETS"/><value enum="40" description="FX_MAJORS"/><value enum="20" description="GOVERNMENT"/><value enum="21" description="AGENCY"/><value enum="22" description="CORPORATE"/><value enum="23" description="FINANCING"/><value enum="24" description="MONEY_MARKET"/><value enum="25" description="MORTGAGE"/><value enum="26" description="MUNICIPAL"/><value enum="9" description="COMMON"/><value enum="10" description="PREFERRED"/><value enum="11" description="EQUITY_INDEX"/><value enum="12" description="EQUITY_BASKET"/><value enum="34" description="DIVIDEND_INDEX"/><value enum="35" description="STOCK_DIVIDEND"/><value enum="36" description="EXCHANGE_TRADED_FUND"/><value enum="37" description="VOLATILITY_INDEX"/><value enum="27" description="MUTUAL_FUND"/><value enum="28" description="COLLECTIVE_INVESTMENT_VEHICLE"/><value enum="29" description="INVESTMENT_PROGRAM"/><value enum="30" description="SPECIALIZED_ACCOUNT_PROGRAM"/><value enum="1" description="SINGLE_CURRENCY"/><value enum="2" description="CROSS_CURRENCY"/><value enum="31" description="TERM_LOAN"/><value enum="32" description="BRIDGE_LOAN"/><value enum="33" description="LETTER_OF_CREDIT"/><value enum="8" description="EXOTIC"/><value enum="47" description="OTHER_C10"/><value enum="48" description="OTHER"/></field>
<field number="1940" name="AssetType" type="STRING"/>
<field number="1941" name="SwapClass" type="STRING"><value enum="BS" description="BASIS_SWAP"/><value enum="IX" description="INDEX_SWAP"/><value enum="BB" description="BROAD_BASED_SECURITY_SWAP"/><value enum="SK" description="BASKET_SWAP"/></field>
<field number="1942" name="NthToDefault" type="INT"/>
<field number="1943" name="MthToDefault" type="INT"/>
<field number="1944" name="SettledEntityMatrixSource" type="STRING"/>
<field number="1945" name="SettledEntityMatrixPublicationDate" type="LOCALMKTDATE"/>
<field number="1946" name="CouponType" type="INT"><value enum="0" description="ZERO"/><value enum="1" description="FIXED_RATE"/><value enum="2" description="FLOATING_RATE"/><value enum="3" description="STRUCTURED"/></field>
<field number="1947" name="TotalIssuedAmount" type="AMT"/>
<field number="1948" name="CouponFrequencyPeriod" type="INT"/>
<field number="1949" name="CouponFrequencyUnit" type="STRING"><value enum="D" description="DAY"/><value enum="Wk" description="WEEK"/><value enum="Mo" description="MONTH"/><value enum="Yr" description="YEAR"/><value enum="H" description="HOUR"/><value enum="Min" description="MINUTE"/><value enum="S" description="SECOND"/><value enum="T" description="TERM"/></field>
<field number="1950" name="CouponDayCount" type="INT"><value enum="0" description="ONE_ONE"/><value enum="1" description="THIRTY_THREE_SIXTY_US"/><value enum="2" description="THIRTY_THREE_SIXTY_SIA"/><value enum="3" description="THIRTY_THREE_SIXTY_M"/><value enum="4" description="THIRTY_ETHREE_SIXTY"/><value enum="5" description="THIRTY_ETHREE_SIXTY_ISDA"/><value enum="6" description="ACT_THREE_SIXTY"/><value enum="7" description="ACT_THREE_SIXTY_FIVE_FIXED"/><value enum="8" description="ACT_ACT_AFB"/><value enum="9" description="ACT_ACT_ICMA"/><value enum="10" description="ACT_ACT_ISMA_ULTIMO"/><value enum="11" description="ACT_ACT_ISDA"/><value enum="12" description="BUS_TWO_FIFTY_TWO"/><value enum="13" description="THIRTY_EPLUS_THREE_SIXTY"/><value enum="14" description="ACT_THREE_SIXTY_FIVE_L"/><value enum="15" description="NL_THREE_SIXTY_FIVE"/><value enum="16" description="NL_THREE_SIXTY"/><value enum="17" description="ACT364"/><value enum="18" description="THIRTY_THREE_SIXTY_FIVE"/><value enum="19" description="THIRTY_ACTUAL"/><value enum="20" description="THIRTY_THREE_SIXTY_ICMA"/><value enum="21" description="THIRTY_ETWO_THREE_SIXTY"/><value enum="22" description="THIRTY_ETHREE_THREE_SIXTY"/><value enum="99" description="OTHER"/></field>
<field number="1951" name="ConvertibleBondEquityID" type="STRING"/>
<field number="1952" name="ConvertibleBondEquityIDSource" type="STRING"/>
<field number="1953" name="ContractPriceRefMonth" type="MONTHYEAR"/>
<field number="1954" name="LienSeniority" type="INT"><value enum="0" description="UNKNOWN"/><value enum="1" description="FIRST_LIEN"/><value enum="2" description="SECOND_LIEN"/><value enum="3" description="THIRD_LIEN"/></field>
<field number="1955" name="LoanFacility" type="INT"><value enum="0" description="BRIDGE_LOAN"/><value enum="1" description="LETTER_OF_CREDIT"/><value enum="2" description="REVOLVING_LOAN"/><value enum="3" description="SWINGLINE_FUNDING"/><value enum="4" description="TERM_LOAN"/><value enum="5" description="TRADE_CLAIM"/></field>
<field number="1956" name="ReferenceEntityType" type="INT"><value enum="1" description="ASIAN"/><value enum="2" description="AUSTRALIAN_NEW_ZEALAND"/><value enum="3" description="EUROPEAN_EMERGING_MARKETS"/><value enum="4" description="JAPANESE"/><value enum="5" description="NORTH_AMERICAN_HIGH_YIELD"/><value enum="6" description="NORTH_AMERICAN_INSURANCE"/><value enum="7" description="NORTH_AMERICAN_INVESTMENT_GRADE"/><value enum="8" description="SINGAPOREAN"/><value enum="9" description="WESTERN_EUROPEAN"/><value enum="10" description="WESTERN_EUROPEAN_INSURANCE"/></field>
<field number="1957" name="IndexSeries" type="INT"/>
<field number="1958" name="IndexAnnexVersion" type="INT"/>
<field number="1959" name="IndexAnnexDate" type="LOCALMKTDATE"/>
<field number="1960" name="IndexAnnexSource" type="STRING"/>
<field number="1961" name="AgreementVersion" type="STRING"/>
<field number="1962" name="MasterConfirmationDesc" type="STRING"/>
<field number="1963" name="MasterConfirmationDate" type="LOCALMKTDATE"/>
<field number="1964" name="MasterConfirmationAnnexDesc" type="STRING"/>
<field number="1965" name="MasterConfirmationAnnexDate" type="LOCALMKTDATE"/>
<field number="1966" name="BrokerConfirmationDesc" type="STRING"/>
<field number="1967" name="CreditSupportAgreementDesc" type="STRING"/>
<field number="1968" name="CreditSupportAgreementDate" type="LOCALMKTDATE"/>
<field number="1969" name="CreditSupportAgreementID" type="STRING"/>
<field number="1970" name="GoverningLaw" type="STRING"/>
<field number="1971" name="NoSideRegulatoryTradeIDs" type="NUMINGROUP"/>
<field number="1972" name="SideRegulatoryTradeID" type="STRING"/>
<field number="1973" name="SideRegulatoryTradeIDSource" type="STRING"/>
<field number="1974" name="SideRegulatoryTradeIDEvent" type="INT"/>
<field number="1975" name="SideRegulatoryTradeIDType" type="INT"/>
<field number="1976" name="NoSecondaryAssetClasses" type="NUMINGROUP"/>
<field number="1977" name="SecondaryAssetClass" type="INT"/>
<field number="1978" name="SecondaryAssetSubClass" type="INT"/>
<field number="1979" name="SecondaryAssetType" type="STRING"/>
<field number="1980" name="BlockTrdAllocIndicator" type="INT"><value enum="0" description="BLOCK_TO_BE_ALLOCATED"/><value enum="1" description="BLOCK_NOT_TO_BE_ALLOCATED"/><value enum="2" description="ALLOCATED_TRADE"/></field>
<field number="1981" name="NoUnderlyingEvents" type="NUMINGROUP"/>
<field number="1982" name="UnderlyingEventType" type="INT"/>
<field number="1983" name="UnderlyingEventDate" type="LOCALMKTDATE"/>
<field number="1984" name="UnderlyingEventTime" type="UTCTIMESTAMP"/>
<field number="1985" name="UnderlyingEventTimeUnit" type="STRING"/>
<field number="1986" name="UnderlyingEventTimePeriod" type="INT"/>
<field number="1987" name="UnderlyingEventPx" type="PRICE"/>
<field number="1988" name="UnderlyingConstituentWeight" type="FLOAT"/>
<field number="1989" name="UnderlyingCouponType" type="INT"/>
<field number="1990" name="UnderlyingTotalIssuedAmount" type="AMT"/>
<field number="1991" name="UnderlyingCouponFrequencyPeriod" type="INT"/>
<field number="1992" name="UnderlyingCouponFrequencyUnit" type="STRING"/>
<field number="1993" name="UnderlyingCouponDayCount" type="INT"/>
<field number="1994" name="UnderlyingObligationID" type="STRING"/>
<field number="1995" name="UnderlyingObligationIDSource" type="STRING"/>
<field number="1996" name="UnderlyingEquityID" type="STRING"/>
<field number="1997" name="UnderlyingEquityIDSource" type="STRING"/>
<field number="1998" name="UnderlyingLienSeniority" type="INT"/>
<field number="1999" name="UnderlyingLoanFacility" type="INT"/>
<field number="2000" name="UnderlyingReferenceEntityType" type="INT"/>
<field number="2001" name="StrikeIndexSpread" type="PRICEOFFSET"/>
<field number="2002" name="ValuationSource" type="STRING"/>
<field number="2003" name="UnderlyingIndexSeries" type="INT"/>
<field number="2004" name="UnderlyingIndexAnnexVersion" type="INT"/>
<field number="2005" name="UnderlyingIndexAnnexDate" type="LOCALMKTDATE"/>
<field number="2006" name="UnderlyingIndexAnnexSource" type="STRING"/>
<field number="2007" name="UnderlyingProductComplex" type="STRING"/>
<field number="2008" name="UnderlyingSecurityGroup" type="STRING"/>
<field number="2009" name="UnderlyingSettleOnOpenFlag" type="STRING"/>
<field number="2010" name="UnderlyingAssignmentMethod" type="CHAR"/>
<field number="2011" name="UnderlyingSecurityStatus" type="STRING"/>
<field number="2012" name="UnderlyingObligationType" type="STRING"><value enum="0" description="BOND"/><value enum="1" description="CONVERTIBLE_BOND"/><value enum="2" description="MORTGAGE"/><value enum="3" description="LOAN"/></field>
<field number="2013" name="UnderlyingAssetClass" type="INT"/>
<field number="2014" name="UnderlyingAssetSubClass" type="INT"/>
<field number="2015" name="UnderlyingAssetType" type="STRING"/>
<field number="2016" name="UnderlyingSwapClass" type="STRING"/>
<field number="2017" name="UnderlyingNthToDefault" type="INT"/>
<field number="2018" name="UnderlyingMthToDefault" type="INT"/>
<field number="2019" name="UnderlyingSettledEntityMatrixSource" type="STRING"/>
<field number="2020" name="UnderlyingSettledEntityMatrixPublicationDate" type="LOCALMKTDATE"/>
<field number="2021" name="UnderlyingStrikeMultiplier" type="FLOAT"/>
<field number="2022" name="UnderlyingStrikeValue" type="FLOAT"/>
<field number="2023" name="UnderlyingStrikePriceDeterminationMethod" type="INT"/>
<field number="2024" name="UnderlyingStrikePriceBoundaryMethod" type="INT"/>
<field number="2025" name="UnderlyingStrikePriceBoundaryPrecision" type="PERCENTAGE"/>
<field number="2026" name="UnderlyingMinPriceIncrement" type="FLOAT"/>
<field number="2027" name="UnderlyingMinPriceIncrementAmount" type="AMT"/>
<field number="2028" name="UnderlyingOptPayoutType" type="INT"/>
<field number="2029" name="UnderlyingOptPayoutAmount" type="AMT"/>
<field number="2030" name="UnderlyingPriceQuoteMethod" type="STRING"/>
<field number="2031" name="UnderlyingValuationMethod" type="STRING"/>
<field number="2032" name="UnderlyingListMethod" type="INT"/>
<field number="2033" name="UnderlyingCapPrice" type="PRICE"/>
<field number="2034" name="UnderlyingFloorPrice" type="PRICE"/>
<field number="2035" name="UnderlyingFlexibleIndicator" type="BOOLEAN"/>
<field number="2036" name="UnderlyingFlexProductEligibilityIndicator" type="BOOLEAN"/>
<field number="2037" name="UnderlyingPositionLimit" type="INT"/>
<field number="2038" name="UnderlyingNTPositionLimit" type="INT"/>
<field number="2039" name="UnderlyingPool" type="STRING"/>
<field number="2040" name="UnderlyingContractSettlMonth" type="MONTHYEAR"/>
<field number="2041" name="UnderlyingDatedDate" type="LOCALMKTDATE"/>
<field number="2042" name="UnderlyingInterestAccrualDate" type="LOCALMKTDATE"/>
<field number="2043" name="UnderlyingShortSaleRestriction" type="INT"/>
<field number="2044" name="UnderlyingRefTickTableID" type="INT"/>
<field number="2045" name="NoUnderlyingComplexEvents" type="NUMINGROUP"/>
<field number="2046" name="UnderlyingComplexEventType" type="INT"/>
<field number="2047" name="UnderlyingComplexOptPayoutAmount" type="AMT"/>
<field number="2048" name="UnderlyingComplexEventPrice" type="PRICE"/>
<field number="2049" name="UnderlyingComplexEventPriceBoundaryMethod" type="INT"/>
<field number="2050" name="UnderlyingComplexEventPriceBoundaryPrecision" type="PERCENTAGE"/>
<field number="2051" name="UnderlyingComplexEventPriceTimeType" type="INT"/>
<field number="2052" name="UnderlyingComplexEventCondition" type="INT"/>
<field number="2053" name="NoUnderlyingComplexEventDates" type="NUMINGROUP"/>
<field number="2054" name="UnderlyingComplexEventStartDate" type="UTCDATEONLY"/>
<field number="2055" name="UnderlyingComplexEventEndDate" type="UTCDATEONLY"/>
<field number="2056" name="NoUnderlyingComplexEventTimes" type="NUMINGROUP"/>
<field number="2057" name="UnderlyingComplexEventStartTime" type="UTCTIMEONLY"/>
<field number="2058" name="UnderlyingComplexEventEndTime" type="UTCTIMEONLY"/>
<field number="2059" name="NoLegEvents" type="NUMINGROUP"/>
<field number="2060" name="LegEventType" type="INT"/>
<field number="2061" name="LegEventDate" type="LOCALMKTDATE"/>
<field number="2062" name="LegEventTime" type="UTCTIMESTAMP"/>
<field number="2063" name="LegEventTimeUnit" type="STRING"/>
<field number="2064" name="LegEventTimePeriod" type="INT"/>
<field number="2065" name="LegEventPx" type="PRICE"/>
<field number="2066" name="LegEventText" type="STRING"/>
<field number="2067" name="LegAssetClass" type="INT"/>
<field number="2068" name="LegAssetSubClass" type="INT"/>
<field number="2069" name="LegAssetType" type="STRING"/>
<field number="2070" name="LegSwapClass" type="STRING"/>
<field number="2071" name="UnderlyingEventText" type="STRING"/>
<field number="2072" name="EncodedUnderlyingEventTextLen" type="LENGTH"/>
<field number="2073" name="EncodedUnderlyingEventText" type="DATA"/>
<field number="2074" name="EncodedLegEventTextLen" type="LENGTH"/>
<field number="2075" name="EncodedLegEventText" type="DATA"/>
<field number="2076" name="NoLegSecondaryAssetClasses" type="NUMINGROUP"/>
<field number="2077" name="LegSecondaryAssetClass" type="INT"/>
<field number="2078" name="LegSecondaryAssetSubClass" type="INT"/>
<field number="2079" name="LegSecondaryAssetType" type="STRING"/>
<field number="2080" name="NoUnderlyingSecondaryAssetClasses" type="NUMINGROUP"/>
<field number="2081" name="UnderlyingSecondaryAssetClass" type="INT"/>
<field number="2082" name="UnderlyingSecondaryAssetSubClass" type="INT"/>
<field number="2083" name="UnderlyingSecondaryAssetType" type="STRING"/>
<field number="2085" name="ValuationDate" type="LOCALMKTDATE"/>
<field number="2086" name="ValuationTime" type="LOCALMKTTIME"/>
<field number="2087" name="ValuationBusinessCenter" type="STRING"/>
<field number="2090" name="CollateralFXRate" type="FLOAT"/>
<field number="2091" name="CollateralFXRateCalc" type="CHAR"/>
<field number="2092" name="CollateralAmountMarketSegmentID" type="STRING"/>
<field number="2093" name="CollateralAmountMarketID" type="STRING"/>
<field number="2096" name="PosAmtStreamDesc" type="STRING"/>
<field number="2097" name="PositionFXRate" type="FLOAT"/>
<field number="2098" name="PositionFXRateCalc" type="CHAR"/>
<field number="2099" name="PosAmtMarketSegmentID" type="STRING"/>
<field number="2100" name="PosAmtMarketID" type="STRING"/>
<field number="2102" name="ShortMarkingExemptIndicator" type="BOOLEAN"/>
<field number="2103" name="RelatedRegulatoryTradeIDSource" type="STRING"/>
<field number="2104" name="NoAttachments" type="NUMINGROUP"/>
<field number="2105" name="AttachmentName" type="STRING"/>
<field number="2106" name="AttachmentMediaType" type="STRING"/>
<field number="2107" name="AttachmentClassification" type="STRING"/>
<field number="2108" name="AttachmentExternalURL" type="STRING"/>
<field number="2109" name="AttachmentEncodingType" type="INT"><value enum="0" description="BASE64"/><value enum="1" description="RAW_BINARY"/></field>
<field number="2110" name="UnencodedAttachmentLen" type="INT"/>
<field number="2111" name="EncodedAttachmentLen" type="LENGTH"/>
<field number="2112" name="EncodedAttachment" type="DATA"/>
<field number="2113" name="NoAttachmentKeywords" type="NUMINGROUP"/>
<field number="2114" name="AttachmentKeyword" type="STRING"/>
<field number="2115" name="NegotiationMethod" type="INT"><value enum="0" description="AUTO_SPOT"/><value enum="1" description="NEGOTIATED_SPOT"/><value enum="2" description="PHONE_SPOT"/></field>
<field number="2116" name="NextAuctionTime" type="UTCTIMESTAMP"/>
<field number="2117" name="ComplexOptPayoutPaySide" type="INT"/>
<field number="2118" name="ComplexOptPayoutReceiveSide" type="INT"/>
<field number="2119" name="ComplexOptPayoutUnderlier" type="STRING"/>
<field number="2120" name="ComplexOptPayoutPercentage" type="PERCENTAGE"/>
<field number="2121" name="ComplexOptPayoutTime" type="INT"><value enum="0" description="CLOSE"/><value enum="1" description="OPEN"/><value enum="2" description="OFFICIAL_SETTL"/><value enum="3" description="VALUATION_TIME"/><value enum="4" description="EXCAHGNE_SETTL_TIME"/><value enum="5" description="DERIVATIVES_CLOSE"/><value enum="6" description="AS_SPECIFIED"/></field>
<field number="2122" name="ComplexOptPayoutCurrency" type="CURRENCY"/>
<field number="2123" name="ComplexEventPricePercentage" type="PERCENTAGE"/>
<field number="2124" name="ComplexEventCurrencyOne" type="CURRENCY"/>
<field number="2125" name="ComplexEventCurrencyTwo" type="CURRENCY"/>
<field number="2126" name="ComplexEventQuoteBasis" type="INT"><value enum="0" description="CURRENCY1_PER_CURRENCY2"/><value enum="1" description="CURRENCY2_PER_CURRENCY1"/></field>
<field number="2127" name="ComplexEventFixedFXRate" type="FLOAT"/>
<field number="2128" name="ComplexEventDeterminationMethod" type="STRING"/>
<field number="2129" name="ComplexEventCalculationAgent" type="INT"/>
<field number="2130" name="ComplexEventStrikePrice" type="PRICE"/>
<field number="2131" name="ComplexEventStrikeFactor" type="FLOAT"/>
<field number="2132" name="ComplexEventStrikeNumberOfOptions" type="INT"/>
<field number="2133" name="ComplexEventCreditEventsXIDRef" type="XIDREF"/>
<field number="2134" name="ComplexEventCreditEventNotifyingParty" type="INT"><value enum="0" description="SELLER_NOTIFIES"/><value enum="1" description="BUYER_NOTIFIES"/><value enum="2" description="SELLER_OR_BUYER_NOTIFIES"/></field>
<field number="2135" name="ComplexEventCreditEventBusinessCenter" type="STRING"/>
<field number="2136" name="ComplexEventCreditEventStandardSources" type="BOOLEAN"/>
<field number="2137" name="ComplexEventCreditEventMinimumSources" type="INT"/>
<field number="2138" name="ComplexEventXID" type="XID"/>
<field number="2139" name="ComplexEventXIDRef" type="XIDREF"/>
<field number="2140" name="ValuationReferenceModel" type="STRING"/>
<field number="2141" name="StrategyType" type="STRING"><value enum="STD" description="STRADDLE"/><value enum="STG" description="STRANGLE"/><value enum="BF" description="BUTTERFLY"/><value enum="CNDR" description="CONDOR"/><value enum="CISN" description="CALLABLE_INVERSIBLE_SNOWBALL"/><value enum="OTHER" description="OTHER"/></field>
<field number="2142" name="CommonPricingIndicator" type="BOOLEAN"/>
<field number="2143" name="SettlDisruptionProvision" type="INT"><value enum="1" description="NEGOTIATION"/><value enum="2" description="CANCELLATION"/></field>
<field number="2144" name="InstrumentRoundingDirection" type="CHAR"/>
<field number="2145" name="InstrumentRoundingPrecision" type="INT"/>
<field number="2146" name="LegSettleOnOpenFlag" type="STRING"/>
<field number="2147" name="LegInstrmtAssignmentMethod" type="CHAR"/>
<field number="2148" name="LegSecurityStatus" type="STRING"/>
<field number="2149" name="LegRestructuringType" type="STRING"/>
<field number="2150" name="LegSeniority" type="STRING"/>
<field number="2151" name="LegNotionalPercentageOutstanding" type="PERCENTAGE"/>
<field number="2152" name="LegOriginalNotionalPercentageOutstanding" type="PERCENTAGE"/>
<field number="2153" name="LegAttachmentPoint" type="PERCENTAGE"/>
<field number="2154" name="LegDetachmentPoint" type="PERCENTAGE"/>
<field number="2155" name="LegObligationType" type="STRING"/>
<field number="2156" name="LegSwapSubClass" type="STRING"/>
<field number="2157" name="LegNthToDefault" type="INT"/>
<field number="2158" name="LegMthToDefault" type="INT"/>
<field number="2159" name="LegSettledEntityMatrixSource" type="STRING"/>
<field number="2160" name="LegSettledEntityMatrixPublicationDate" type="LOCALMKTDATE"/>
<field number="2161" name="LegCouponType" type="INT"/>
<field number="2162" name="LegTotalIssuedAmount" type="AMT"/>
<field number="2163" name="LegCouponFrequencyPeriod" type="INT"/>
<field number="2164" name="LegCouponFrequencyUnit" type="STRING"/>
<field number="2165" name="LegCouponDayCount" type="INT"/>
<field number="2166" name="LegConvertibleBondEquityID" type="STRING"/>
<field number="2167" name="LegConvertibleBondEquityIDSource" type="STRING"/>
<field number="2168" name="LegContractPriceRefMonth" type="MONTHYEAR"/>
<field number="2169" name="LegLienSeniority" type="INT"/>
<field number="2170" name="LegLoanFacility" type="INT"/>
<field number="2171" name="LegReferenceEntityType" type="INT"/>
<field number="2172" name="LegIndexSeries" type="INT"/>
<field number="2173" name="LegIndexAnnexVersion" type="INT"/>
<field number="2174" name="LegIndexAnnexDate" type="LOCALMKTDATE"/>
<field number="2175" name="LegIndexAnnexSource" type="STRING"/>
<field number="2176" name="LegSettlRateIndex" type="STRING"/>
<field number="2177" name="LegSettlRateIndexLocation" type="STRING"/>
<field number="2178" name="LegOptionExpirationDesc" type="STRING"/>
<field number="2179" name="EncodedLegOptionExpirationDescLen" type="LENGTH"/>
<field number="2180" name="EncodedLegOptionExpirationDesc" type="DATA"/>
<field number="2181" name="LegStrikeMultiplier" type="FLOAT"/>
<field number="2182" name="LegStrikeValue" type="FLOAT"/>
<field number="2183" name="LegStrikeUnitOfMeasure" type="STRING"/>
<field number="2184" name="LegStrikeIndex" type="STRING"/>
<field number="2185" name="LegStrikeIndexSpread" type="PRICEOFFSET"/>
<field number="2186" name="LegStrikePriceDeterminationMethod" type="INT"/>
<field number="2187" name="LegStrikePriceBoundaryMethod" type="INT"/>
<field number="2188" name="LegStrikePriceBoundaryPrecision" type="PERCENTAGE"/>
<field number="2189" name="LegUnderlyingPriceDeterminationMethod" type="INT"/>
<field number="2190" name="LegMinPriceIncrement" type="FLOAT"/>
<field number="2191" name="LegMinPriceIncrementAmount" type="AMT"/>
<field number="2192" name="LegSettlMethod" type="STRING"/>
<field number="2193" name="LegOptPayoutType" type="INT"/>
<field number="2194" name="LegOptPayoutAmount" type="AMT"/>
<field number="2195" name="LegPriceQuoteMethod" type="STRING"/>
<field number="2196" name="LegValuationMethod" type="STRING"/>
<field number="2197" name="LegValuationSource" type="STRING"/>
<field number="2198" name="LegValuationReferenceModel" type="STRING"/>
<field number="2199" name="LegListMethod" type="INT"/>
<field number="2200" name="LegCapPrice" type="PRICE"/>
<field number="2201" name="LegFloorPrice" type="PRICE"/>
<field number="2202" name="LegFlexibleIndicator" type="BOOLEAN"/>
<field number="2203" name="LegFlexProductEligibilityIndicator" type="BOOLEAN"/>
<field number="2204" name="LegComplexEventStartTime" type="UTCTIMEONLY"/>
<field number="2205" name="LegPositionLimit" type="INT"/>
<field number="2206" name="LegNTPositionLimit" type="INT"/>
<field number="2207" name="LegCPProgram" type="INT"/>
<field number="2208" name="LegCPRegType" type="STRING"/>
<field number="2209" name="LegShortSaleRestriction" type="INT"/>
<field number="2210" name="AssetGroup" type="INT"><value enum="1" description="FINANCIALS"/><value enum="2" description="COMMODITIES"/><value enum="3" description="ALTERNATIVE_INVESTMENTS"/></field>
<field number="2211" name="LegStrategyType" type="STRING"/>
<field number="2212" name="LegCommonPricingIndicator" type="BOOLEAN"/>
<field number="2213" name="LegSettlDisruptionProvision" type="INT"/>
<field number="2214" name="LegInstrumentRoundingDirection" type="CHAR"/>
<field number="2215" name="LegInstrumentRoundingPrecision" type="INT"/>
<field number="2216" name="MiscFeeRate" type="PERCENTAGE"/>
<field number="2217" name="MiscFeeAmountDue" type="AMT"/>
<field number="2218" name="NoLegComplexEvents" type="NUMINGROUP"/>
<field number="2219" name="LegComplexEventType" type="INT"/>
<field number="2220" name="LegComplexOptPayoutPaySide" type="INT"/>
<field number="2221" name="LegComplexOptPayoutReceiveSide" type="INT"/>
<field number="2222" name="LegComplexOptPayoutUnderlier" type="STRING"/>
<field number="2223" name="LegComplexOptPayoutAmount" type="AMT"/>
<field number="2224" name="LegComplexOptPayoutPercentage" type="PERCENTAGE"/>
<field number="2225" name="LegComplexOptPayoutTime" type="INT"/>
<field number="2226" name="LegComplexOptPayoutCurrency" type="CURRENCY"/>
<field number="2227" name="LegComplexEventPrice" type="PRICE"/>
<field number="2228" name="LegComplexEventPricePercentage" type="PERCENTAGE"/>
<field number="2229" name="LegComplexEventPriceBoundaryMethod" type="INT"/>
<field number="2230" name="LegComplexEventPriceBoundaryPrecision" type="PERCENTAGE"/>
<field number="2231" name="LegComplexEventPriceTimeType" type="INT"/>
<field number="2232" name="LegComplexEventCondition" type="INT"/>
<field number="2233" name="LegComplexEventCurrencyOne" type="CURRENCY"/>
<field number="2234" name="LegComplexEventCurrencyTwo" type="CURRENCY"/>
<field number="2235" name="LegComplexEventQuoteBasis" type="INT"/>
<field number="2236" name="LegComplexEventFixedFXRate" type="FLOAT"/>
<field number="2237" name="LegComplexEventDeterminationMethod" type="STRING"/>
<field number="2238" name="LegComplexEventCalculationAgent" type="INT"/>
<field number="2239" name="LegComplexEventStrikePrice" type="PRICE"/>
<field number="2240" name="LegComplexEventStrikeFactor" type="FLOAT"/>
<field number="2241" name="LegComplexEventStrikeNumberOfOptions" type="INT"/>
<field number="2242" name="LegComplexEventCreditEventsXIDRef" type="XIDREF"/>
<field number="2243" name="LegComplexEventCreditEventNotifyingParty" type="INT"/>
<field number="2244" name="LegComplexEventCreditEventBusinessCenter" type="STRING"/>
<field number="2245" name="LegComplexEventCreditEventStandardSources" type="BOOLEAN"/>
<field number="2246" name="LegComplexEventCreditEventMinimumSources" type="INT"/>
<field number="2247" name="LegComplexEventEndTime" type="UTCTIMEONLY"/>
<field number="2248" name="LegComplexEventXID" type="XID"/>
<field number="2249" name="LegComplexEventXIDRef" type="XIDREF"/>
<field number="2250" name="NoLegComplexEventDates" type="NUMINGROUP"/>
<field number="2251" name="LegComplexEventStartDate" type="UTCDATEONLY"/>
<field number="2252" name="LegComplexEventEndDate" type="UTCDATEONLY"/>
<field number="2253" name="NoLegComplexEventTimes" type="NUMINGROUP"/>
<field number="2254" name="NoLegInstrumentParties" type="NUMINGROUP"/>
<field number="2255" name="LegInstrumentPartyID" type="STRING"/>
<field number="2256" name="LegInstrumentPartyIDSource" type="CHAR"/>
<field number="2257" name="LegInstrumentPartyRole" type="INT"/>
<field number="2258" name="NoLegInstrumentPartySubIDs" type="NUMINGROUP"/>
<field number="2259" name="LegInstrumentPartySubID" type="STRING"/>
<field number="2260" name="LegInstrumentPartySubIDType" type="INT"/>
<field number="2261" name="UnderlyingComplexOptPayoutPaySide" type="INT"/>
<field number="2262" name="UnderlyingComplexOptPayoutReceiveSide" type="INT"/>
<field number="2263" name="UnderlyingComplexOptPayoutUnderlier" type="STRING"/>
<field number="2264" name="UnderlyingComplexOptPayoutPercentage" type="PERCENTAGE"/>
<field number="2265" name="UnderlyingComplexOptPayoutTime" type="INT"/>
<field number="2266" name="UnderlyingComplexOptPayoutCurrency" type="CURRENCY"/>
<field number="2267" name="UnderlyingComplexEventPricePercentage" type="PERCENTAGE"/>
<field number="2268" name="UnderlyingComplexEventCurrencyOne" type="CURRENCY"/>
<field number="2269" name="UnderlyingComplexEventCurrencyTwo" type="CURRENCY"/>
<field number="2270" name="UnderlyingComplexEventQuoteBasis" type="INT"/>
<field number="2271" name="UnderlyingComplexEventFixedFXRate" type="FLOAT"/>
<field number="2272" name="UnderlyingComplexEventDeterminationMethod" type="STRING"/>
<field number="2273" name="UnderlyingComplexEventCalculationAgent" type="INT"/>
<field number="2274" name="UnderlyingComplexEventStrikePrice" type="PRICE"/>
<field number="2275" name="UnderlyingComplexEventStrikeFactor" type="FLOAT"/>
<field number="2276" name="UnderlyingComplexEventStrikeNumberOfOptions" type="INT"/>
<field number="2277" name="UnderlyingComplexEventCreditEventsXIDRef" type="XIDREF"/>
<field number="2278" name="UnderlyingComplexEventCreditEventNotifyingParty" type="INT"/>
<field number="2279" name="UnderlyingComplexEventCreditEventBusinessCenter" type="STRING"/>
<field number="2280" name="UnderlyingComplexEventCreditEventStandardSources" type="BOOLEAN"/>
<field number="2281" name="UnderlyingComplexEventCreditEventMinimumSources" type="INT"/>
<field number="2282" name="UnderlyingComplexEventXID" type="XID"/>
<field number="2283" name="UnderlyingComplexEventXIDRef" type="XIDREF"/>
<field number="2284" name="UnderlyingSettlRateIndex" type="STRING"/>
<field number="2285" name="UnderlyingSettlRateIndexLocation" type="STRING"/>
<field number="2286" name="UnderlyingOptionExpirationDesc" type="STRING"/>
<field number="2287" name="EncodedUnderlyingOptionExpirationDescLen" type="LENGTH"/>
<field number="2288" name="EncodedUnderlyingOptionExpirationDesc" type="DATA"/>
<field number="2289" name="UnderlyingSwapSubClass" type="STRING"/>
<field number="2290" name="UnderlyingStrikeUnitOfMeasure" type="STRING"/>
<field number="2291" name="UnderlyingStrikeIndex" type="STRING"/>
<field number="2292" name="UnderlyingStrikeIndexSpread" type="PRICEOFFSET"/>
<field number="2293" name="UnderlyingValuationSource" type="STRING"/>
<field number="2294" name="UnderlyingValuationReferenceModel" type="STRING"/>
<field number="2295" name="UnderlyingStrategyType" type="STRING"/>
<field number="2296" name="UnderlyingCommonPricingIndicator" type="BOOLEAN"/>
<field number="2297" name="UnderlyingSettlDisruptionProvision" type="INT"/>
<field number="2298" name="UnderlyingInstrumentRoundingDirection" type="CHAR"/>
<field number="2299" name="UnderlyingInstrumentRoundingPrecision" type="INT"/>
<field number="2301" name="LastQtyChanged" type="QTY"/>
<field number="2302" name="TradeVersion" type="STRING"/>
<field number="2303" name="HistoricalReportIndicator" type="BOOLEAN"/>
<field number="2304" name="NoAssetAttributes" type="NUMINGROUP"/>
<field number="2305" name="AssetAttributeType" type="STRING"/>
<field number="2306" name="AssetAttributeValue" type="STRING"/>
<field number="2307" name="AssetAttributeLimit" type="STRING"/>
<field number="2308" name="NoLegAssetAttributes" type="NUMINGROUP"/>
<field number="2309" name="LegAssetAttributeType" type="STRING"/>
<field number="2310" name="LegAssetAttributeValue" type="STRING"/>
<field number="2311" name="LegAssetAttributeLimit" type="STRING"/>
<field number="2312" name="NoUnderlyingAssetAttributes" type="NUMINGROUP"/>
<field number="2313" name="UnderlyingAssetAttributeType" type="STRING"/>
<field number="2314" name="UnderlyingAssetAttributeValue" type="STRING"/>
<field number="2315" name="UnderlyingAssetAttributeLimit" type="STRING"/>
<field number="2334" name="RefRiskLimitCheckID" type="STRING"/>
<field number="2335" name="RefRiskLimitCheckIDType" type="INT"><value enum="0" description="RISK_LIMIT_REQUEST_ID"/><value enum="1" description="RISK_LIMIT_CHECK_ID"/><value enum="3" description="OUT_OF_BAND_ID"/></field>
<field number="2340" name="EventMonthYear" type="MONTHYEAR"/>
<field number="2341" name="LegEventMonthYear" type="MONTHYEAR"/>
<field number="2342" name="UnderlyingEventMonthYear" type="MONTHYEAR"/>
<field number="2343" name="RiskLimitCheckStatus" type="INT"><value enum="0" description="ACCEPTED"/><value enum="1" description="REJECTED"/><value enum="2" description="CLAIM_REQUIRED"/><value enum="3" description="PRE_DEFINED_LIMIT_CHECK_SUCCEEDED"/><value enum="4" description="PRE_DEFINED_LIMIT_CHECK_FAILED"/><value enum="5" description="PRE_DEFINED_AUTO_ACCEPT_RULE_INVOKED"/><value enum="6" description="PRE_DEFINED_AUTO_REJECT_RULE_INVOKED"/><value enum="7" description="ACCEPTED_BY_CLEARING_FIRM"/><value enum="8" description="REJECTED_BY_CLEARING_FIRM"/><value enum="9" description="PENDING"/><value enum="10" description="ACCEPTED_BY_CREDIT_HUB"/><value enum="11" description="REJECTED_BY_CREDIT_HUB"/><value enum="12" description="PENDING_CREDIT_HUB_CHECK"/><value enum="13" description="ACCEPTED_BY_EXEC_VENUE"/><value enum="14" description="REJECTED_BY_EXEC_VENUE"/></field>
<field number="2344" name="SideRiskLimitCheckStatus" type="INT"/>
<field number="2346" name="LegMidPx" type="PRICE"/>
<field number="2347" name="RegulatoryTransactionType" type="INT"><value enum="0" description="NONE"/><value enum="1" description="SEF_REQUIRED_TRANSACTION"/><value enum="2" description="SEF_PERMITTED_TRANSACTION"/></field>
<field number="2348" name="LegAssetGroup" type="INT"/>
<field number="2349" name="PricePrecision" type="INT"/>
<field number="2350" name="CollateralPortfolioID" type="STRING"/>
<field number="2351" name="EncodedComplianceTextLen" type="LENGTH"/>
<field number="2352" name="EncodedComplianceText" type="DATA"/>
<field number="2353" name="TradingUnitPeriodMultiplier" type="INT"/>
<field number="2354" name="LegTradingUnitPeriodMultiplier" type="INT"/>
<field number="2356" name="RemunerationIndicator" type="INT"><value enum="0" description="NO_REMUNERATION_PAID"/><value enum="1" description="REMUNERATION_PAID"/></field>
<field number="2357" name="LegTotalTradeQty" type="QTY"/>
<field number="2358" name="LegLastMultipliedQty" type="QTY"/>
<field number="2359" name="LegTotalGrossTradeAmt" type="AMT"/>
<field number="2360" name="LegTotalTradeMultipliedQty" type="QTY"/>
<field number="2361" name="CompressionGroupID" type="STRING"/>
<field number="2362" name="SelfMatchPreventionID" type="STRING"/>
<field number="2363" name="UnderlyingTradingUnitPeriodMultiplier" type="INT"/>
<field number="2366" name="SettlPriceFxRateCalc" type="CHAR"/>
<field number="2367" name="TotalTradeQty" type="QTY"/>
<field number="2368" name="LastMultipliedQty" type="QTY"/>
<field number="2369" name="TotalGrossTradeAmt" type="AMT"/>
<field number="2370" name="TotalTradeMultipliedQty" type="QTY"/>
<field number="2371" name="EncodedTradeContinuationText" type="DATA"/>
<field number="2372" name="EncodedTradeContinuationTextLen" type="LENGTH"/>
<field number="2373" name="IntraFirmTradeIndicator" type="BOOLEAN"/>
<field number="2374" name="TradeContinuationText" type="STRING"/>
<field number="2375" name="TaxonomyType" type="CHAR"><value enum="I" description="ISIN_OR_ALT_INSTRMT_ID"/><value enum="E" description="INTERIM_TAXONOMY"/></field>
<field number="2376" name="PartyRoleQualifier" type="INT"/>
<field number="2378" name="InstrumentPartyRoleQualifier" type="INT"/>
<field number="2379" name="LegInstrumentPartyRoleQualifier" type="INT"/>
<field number="2380" name="LegProvisionPartyRoleQualifier" type="INT"/>
<field number="2381" name="Nested2PartyRoleQualifier" type="INT"/>
<field number="2382" name="Nested3PartyRoleQualifier" type="INT"/>
<field number="2383" name="Nested4PartyRoleQualifier" type="INT"/>
<field number="2384" name="NestedPartyRoleQualifier" type="INT"/>
<field number="2385" name="ProvisionPartyRoleQualifier" type="INT"/>
<field number="2387" name="TradeContingency" type="INT"><value enum="0" description="DOES_NOT_APPLY"/><value enum="1" description="CONTINGENT_TRADE"/><value enum="2" description="NON_CONTINGENT_TRADE"/></field>
<field number="2388" name="RootPartyRoleQualifier" type="INT"/>
<field number="2389" name="SettlPartyRoleQualifier" type="INT"/>
<field number="2391" name="UnderlyingInstrumentPartyRoleQualifier" type="INT"/>
<field number="2392" name="AllocRefRiskLimitCheckID" type="STRING"/>
<field number="2393" name="AllocRefRiskLimitCheckIDType" type="INT"/>
<field number="2394" name="LimitUtilizationAmt" type="AMT"/>
<field number="2395" name="LimitAmt" type="AMT"/>
<field number="2396" name="LimitRole" type="INT"/>
<field number="2397" name="RegulatoryTradeIDScope" type="INT"><value enum="1" description="CLEARING_MEMBER"/><value enum="2" description="CLIENT"/></field>
<field number="2398" name="SideRegulatoryTradeIDScope" type="INT"/>
<field number="2399" name="AllocRegulatoryTradeIDScope" type="INT"/>
<field number="2400" name="EffectiveBusinessDate" type="LOCALMKTDATE"/>
<field number="2403" name="QuoteModelType" type="INT"><value enum="1" description="QUOTE_ENTRY"/><value enum="2" description="QUOTE_MODIFICATION"/></field>
<field number="2404" name="ComplianceText" type="STRING"/>
<field number="2405" name="ExecMethod" type="INT"><value enum="0" description="UNSPECIFIED"/><value enum="1" description="MANUAL"/><value enum="2" description="AUTOMATED"/><value enum="3" description="VOICE_BROKERED"/></field>
<field number="2406" name="AllocRegulatoryLegRefID" type="STRING"/>
<field number="2407" name="ComplexEventSpotRate" type="PRICE"/>
<field number="2408" name="ComplexEventForwardPoints" type="PRICEOFFSET"/>
<field number="2409" name="LegComplexEventSpotRate" type="PRICE"/>
<field number="2410" name="LegComplexEventForwardPoints" type="PRICEOFFSET"/>
<field number="2411" name="RegulatoryLegRefID" type="STRING"/>
<field number="2412" name="RateSourceReferemcePageHeading" type="STRING"/>
<field number="2413" name="RelatedToSecurityID" type="STRING"/>
<field number="2414" name="RelatedToSecurityIDSource" type="STRING"/>
<field number="2415" name="RelatedToStreamXIDRef" type="XIDREF"/>
<field number="2416" name="SideRegulatoryLegRefID" type="STRING"/>
<field number="2417" name="RelatedToDividendPeriodXIDRef" type="XIDREF"/>
<field number="2418" name="FirmTradeEventID" type="STRING"/>
<field number="2419" name="UnderlyingComplexEventSpotRate" type="PRICE"/>
<field number="2420" name="UnderlyingComplexEventForwardPoints" type="PRICEOFFSET"/>
<field number="2421" name="FillRefID" type="STRING"/>
<field number="2422" name="OrderRequestID" type="INT"/>
<field number="2423" name="MassOrderRequestID" type="STRING"/>
<field number="2431" name="ExecTypeReason" type="INT"><value enum="1" description="ORD_ADDED_ON_REQUEST"/><value enum="2" description="ORD_REPLACED_ON_REQUEST"/><value enum="3" description="ORD_CXLD_ON_REQUEST"/><value enum="4" description="UNSOLICITED_ORD_CXL"/><value enum="5" description="NON_RESTING_ORD_ADDED_ON_REQUEST"/><value enum="6" description="ORD_REPLACED_WITH_NON_RESTING_ORD_ON_REQUEST"/><value enum="7" description="TRIGGER_ORD_REPLACED_ON_REQUEST"/><value enum="8" description="SUSPENDED_ORD_REPLACED_ON_REQUEST"/><value enum="9" description="SUSPENDED_ORD_CXLD_ON_REQUEST"/><value enum="10" description="ORD_CXL_PENDING"/><value enum="11" description="PENDING_CXL_EXECUTED"/><value enum="12" description="RESTING_ORD_TRIGGERED"/><value enum="13" description="SUSPENDED_ORD_ACTIVATED"/><value enum="14" description="ACTIVE_ORD_SUSPENDED"/><value enum="15" description="ORD_EXPIRED"/></field>
<field number="2433" name="NoTargetPartySubIDs" type="NUMINGROUP"/>
<field number="2434" name="TargetPartySubID" type="STRING"/>
<field number="2435" name="TargetPartySubIDType" type="INT"/>
<field number="2445" name="AggressorTime" type="UTCTIMESTAMP"/>
<field number="2446" name="AggressorSide" type="CHAR"/>
<field number="2447" name="FastMarketIndicator" type="BOOLEAN"/>
<field number="2448" name="LinkageHandlingIndicator" type="BOOLEAN"/>
<field number="2449" name="NumberOfBuyOrders" type="INT"/>
<field number="2450" name="NumberOfSellOrders" type="INT"/>
<field number="2451" name="SettlPriceDeterminationMethod" type="INT"/>
<field number="2489" name="PackageID" type="STRING"/>
<field number="2490" name="TradeNumber" type="INT"/>
<field number="2491" name="UnderlyingAssetGroup" type="INT"/>
<field number="2492" name="LegDifferentialPrice" type="PRICEOFFSET"/>
<field number="2493" name="EncodedLegDocumentationText" type="DATA"/>
<field number="2494" name="EncodedLegDocumentationTextLen" type="LENGTH"/>
<field number="2495" name="LegAgreementCurrency" type="CURRENCY"/>
<field number="2496" name="LegAgreementDate" type="LOCALMKTDATE"/>
<field number="2497" name="LegAgreementDesc" type="STRING"/>
<field number="2498" name="LegAgreementID" type="STRING"/>
<field number="2499" name="LegAgreementVersion" type="STRING"/>
<field number="2500" name="LegBrokerConfirmationDesc" type="STRING"/>
<field number="2501" name="LegCreditSupportAgreementDate" type="LOCALMKTDATE"/>
<field number="2502" name="LegCreditSupportAgreementDesc" type="STRING"/>
<field number="2503" name="LegCreditSupportAgreementID" type="STRING"/>
<field number="2504" name="LegDeliveryType" type="INT"/>
<field number="2505" name="LegDocumentationText" type="STRING"/>
<field number="2506" name="LegEndDate" type="LOCALMKTDATE"/>
<field number="2507" name="LegGoverningLaw" type="STRING"/>
<field number="2508" name="LegMarginRatio" type="PERCENTAGE"/>
<field number="2509" name="LegMasterConfirmationAnnexDate" type="LOCALMKTDATE"/>
<field number="2510" name="LegMasterConfirmationDate" type="LOCALMKTDATE"/>
<field number="2511" name="LegMasterConfirmationDesc" type="STRING"/>
<field number="2512" name="LegMasterConfirmationAnnexDesc" type="STRING"/>
<field number="2513" name="LegStartDate" type="LOCALMKTDATE"/>
<field number="2514" name="LegTerminationType" type="INT"/>
<field number="2515" name="AllocCalculatedCcyQty" type="QTY"/>
<field number="2523" name="CrossedIndicator" type="INT"><value enum="0" description="NO_CROSS"/><value enum="1" description="CROSS_REJECTED"/><value enum="2" description="CROSS_ACCEPTED"/></field>
<field number="2524" name="TradeReportingIndicator" type="INT"><value enum="0" description="NOT_REPORTED"/><value enum="1" description="ON_BOOK"/><value enum="2" description="SI_SELLER"/><value enum="3" description="SI_BUYER"/><value enum="4" description="NON_SI_SELLER"/><value enum="5" description="SUB_DELEGATION_BY_FIRM"/><value enum="6" description="REPORTABLE"/><value enum="7" description="NON_SI_BUYER"/><value enum="8" description="OFF_BOOK"/><value enum="9" description="NOT_REPORTABLE"/></field>
<field number="2525" name="AffiliatedFirmsTradeIndicator" type="BOOLEAN"/>
<field number="2526" name="InternationalSwapIndicator" type="BOOLEAN"/>
<field number="2527" name="MultiAssetSwapIndicator" type="BOOLEAN"/>
<field number="2528" name="ClearingSettlPrice" type="PRICE"/>
<field number="2529" name="NoRelativeValues" type="NUMINGROUP"/>
<field number="2530" name="RelativeValueType" type="INT"><value enum="1" description="ASW_SPREAD"/><value enum="2" description="OIS"/><value enum="3" description="ZSPREAD"/><value enum="4" description="DISCOUNT_MARGIN"/><value enum="5" description="ISPREAD"/><value enum="6" description="OAS"/><value enum="7" description="GSPREAD"/><value enum="8" description="CDS_BASIS"/><value enum="9" description="CDS_INTERPOLATED_BASIS"/><value enum="10" description="DV01"/><value enum="11" description="PV01"/><value enum="12" description="CS01"/></field>
<field number="2531" name="RelativeValue" type="FLOAT"/>
<field number="2532" name="RelativeValueSide" type="INT"><value enum="1" description="BID"/><value enum="2" description="MID"/><value enum="3" description="OFFER"/></field>
<field number="2533" name="BidSpread" type="FLOAT"/>
<field number="2534" name="OfferSpread" type="FLOAT"/>
<field number="2548" name="NoAuctionTypeRules" type="NUMINGROUP"/>
<field number="2549" name="AuctionTypeProductComplex" type="STRING"/>
<field number="2550" name="NoPriceRangeRules" type="NUMINGROUP"/>
<field number="2551" name="StartPriceRange" type="PRICE"/>
<field number="2552" name="EndPriceRange" type="PRICE"/>
<field number="2553" name="PriceRangeValue" type="PRICE"/>
<field number="2554" name="PriceRangePercentage" type="PERCENTAGE"/>
<field number="2555" name="PriceRangeProductComplex" type="STRING"/>
<field number="2556" name="PriceRangeRuleID" type="STRING"/>
<field number="2557" name="FastMarketPercentage" type="PERCENTAGE"/>
<field number="2558" name="NoQuoteSizeRules" type="NUMINGROUP"/>
<field number="2559" name="QuoteSideIndicator" type="BOOLEAN"/>
<field number="2562" name="NumOfComplexInstruments" type="INT"/>
<field number="2563" name="MarketDepthTimeInterval" type="INT"/>
<field number="2564" name="MarketDepthTimeIntervalUnit" type="INT"/>
<field number="2565" name="MDRecoveryTimeInterval" type="INT"/>
<field number="2566" name="MDRecoveryTimeIntervalUnit" type="INT"/>
<field number="2567" name="PrimaryServiceLocationID" type="STRING"/>
<field number="2568" name="SecondaryServiceLocationID" type="STRING"/>
<field number="2569" name="MatchRuleProductComplex" type="STRING"/>
<field number="2570" name="CustomerPriority" type="INT"><value enum="0" description="NO_PRIORITY"/><value enum="1" description="UNCONDITIONAL_PRIORITY"/></field>
<field number="2571" name="TickRuleProductComplex" type="STRING"/>
<field number="2572" name="PreviousAdjustedOpenInterest" type="AMT"/>
<field number="2573" name="PreviousUnadjustedOpenInterest" type="AMT"/>
<field number="2574" name="LowExercisePriceOptionIndicator" type="BOOLEAN"/>
<field number="2575" name="BlockTradeEligibilityIndicator" type="BOOLEAN"/>
<field number="2576" name="InstrumentPricePrecision" type="INT"/>
<field number="2577" name="StrikePricePrecision" type="INT"/>
<field number="2578" name="OrigStrikePrice" type="PRICE"/>
<field number="2579" name="SettlSubMethod" type="INT"><value enum="1" description="SHARES"/><value enum="2" description="DERIVATIVES"/><value enum="3" description="PAYMENT_VS_PAYMENT"/><value enum="4" description="NOTIONAL"/><value enum="5" description="CASCADE"/><value enum="6" description="REPURCHASE"/><value enum="99" description="OTHER"/></field>
<field number="2580" name="NoClearingPriceParameters" type="NUMINGROUP"/>
<field number="2581" name="BusinessDayType" type="INT"/>
<field number="2582" name="ClearingPriceOffset" type="PRICEOFFSET"/>
<field number="2583" name="VegaMultiplier" type="FLOAT"/>
<field number="2584" name="AnnualTradingBusinessDays" type="INT"/>
<field number="2585" name="TotalTradingBusinessDays" type="INT"/>
<field number="2586" name="TradingBusinessDays" type="INT"/>
<field number="2587" name="RealizedVariance" type="FLOAT"/>
<field number="2588" name="StandardVariance" type="FLOAT"/>
<field number="2589" name="RelatedClosePrice" type="PRICE"/>
<field number="2590" name="OvernightInterestRate" type="FLOAT"/>
<field number="2591" name="AccumulatedReturnModifiedVariationMargin" type="FLOAT"/>
<field number="2592" name="CalculationMethod" type="INT"><value enum="0" description="AUTOMATIC"/><value enum="1" description="MANUAL"/></field>
<field number="2593" name="NoOrderAttributes" type="NUMINGROUP"/>
<field number="2594" name="OrderAttributeType" type="INT"><value enum="0" description="AGGREGATED_ORDER"/><value enum="1" description="PENDING_ALLOCATION"/><value enum="2" description="LIQUIDITY_PROVISION_ACTIVITY_ORDER"/><value enum="3" description="RISK_REDUCTION_ORDER"/><value enum="4" description="ALGORITHMIC_ORDER"/><value enum="5" description="SYSTEMATIC_INTERNALISER_ORDER"/><value enum="6" description="ALL_EXECUTIONS_SUBMITTED_TO_APA"/><value enum="7" description="ORDER_EXECUTION_INSTRUCTED_BY_CLIENT"/><value enum="8" description="LARGE_IN_SCALE"/><value enum="9" description="HIDDEN"/><value enum="10" description="SUBJECT_TO_EUSTO"/><value enum="11" description="SUBJECT_TO_UKSTO"/><value enum="12" description="REPRESENTATIVE_ORDER"/><value enum="13" description="LINKAGE_TYPE"/><value enum="14" description="EXEMPT_FROM_STO"/></field>
<field number="2595" name="OrderAttributeValue" type="STRING"/>
<field number="2596" name="DeltaCrossed" type="BOOLEAN"/>
<field number="2597" name="ComplexEventFuturesPriceValuation" type="BOOLEAN"/>
<field number="2598" name="ComplexEventOptionsPriceValuation" type="BOOLEAN"/>
<field number="2599" name="ComplexEventPVFinalPriceElectionFallback" type="INT"><value enum="0" description="CLOSE"/><value enum="1" description="HEDGE_ELECTION"/></field>
<field number="2600" name="StrikeIndexCurvePoint" type="STRING"/>
<field number="2601" name="StrikeIndexQuote" type="INT"><value enum="0" description="BID"/><value enum="1" description="MID"/><value enum="2" description="OFFER"/></field>
<field number="2602" name="ExtraordinaryEventAdjustmentMethod" type="INT"><value enum="0" description="CALCULATION_AGENT"/><value enum="1" description="OPTIONS_EXCHANGE"/></field>
<field number="2603" name="ExchangeLookAlike" type="BOOLEAN"/>
<field number="2604" name="LegStrikeIndexCurvePoint" type="STRING"/>
<field number="2605" name="LegStrikeIndexQuote" type="INT"/>
<field number="2606" name="LegExtraordinaryEventAdjustmentMethod" type="INT"/>
<field number="2607" name="LegExchangeLookAlike" type="BOOLEAN"/>
<field number="2608" name="LegComplexEventFuturesPriceValuation" type="BOOLEAN"/>
<field number="2609" name="LegComplexEventOptionsPriceValuation" type="BOOLEAN"/>
<field number="2610" name="LegComplexEventPVFinalPriceElectionFallback" type="INT"/>
<field number="2611" name="UnderlyingComplexEventFuturesPriceValuation" type="BOOLEAN"/>
<field number="2612" name="UnderlyingComplexEventOptionsPriceValuation" type="BOOLEAN"/>
<field number="2613" name="UnderlyingComplexEventPVFinalPriceElectionFallback" type="INT"/>
<field number="2614" name="UnderlyingNotional" type="AMT"/>
<field number="2615" name="UnderlyingNotionalCurrency" type="CURRENCY"/>
<field number="2616" name="UnderlyingNotionalDeterminationMethod" type="STRING"/>
<field number="2617" name="UnderlyingNotionalAdjustments" type="INT"><value enum="0" description="EXECUTION"/><value enum="1" description="PORTFOLIO_REBALANCING"/><value enum="2" description="STANDARD"/></field>
<field number="2619" name="UnderlyingNotionalXIDRef" type="XIDREF"/>
<field number="2620" name="UnderlyingFutureID" type="STRING"/>
<field number="2621" name="UnderlyingFutureIDSource" type="STRING"/>
<field number="2622" name="UnderlyingStrikeIndexCurvePoint" type="STRING"/>
<field number="2623" name="UnderlyingStrikeIndexQuote" type="INT"/>
<field number="2624" name="UnderlyingExtraordinaryEventAdjustmentMethod" type="INT"/>
<field number="2625" name="UnderlyingExchangeLookAlike" type="BOOLEAN"/>
<field number="2626" name="UnderlyingAverageVolumeLimitationPercentage" type="AMT"/>
<field number="2627" name="UnderlyingAverageVolumeLimitationPeriodDays" type="INT"/>
<field number="2628" name="UnderlyingDepositoryReceiptIndicator" type="BOOLEAN"/>
<field number="2629" name="UnderlyingOpenUnits" type="QTY"/>
<field number="2630" name="UnderlyingBasketDivisor" type="FLOAT"/>
<field number="2631" name="UnderlyingInstrumentXID" type="XID"/>
<field number="2632" name="CollateralAmountType" type="INT"><value enum="0" description="MARKET_VALUATION"/><value enum="1" description="PORTFOLIO_VALUE"/><value enum="2" description="VALUE_CONFIRMED"/><value enum="3" description="COLLATERAL_CREDIT_VALUE"/><value enum="4" description="ADDITIONAL_COLLATERAL_VALUE"/><value enum="5" description="ESTIMATED_MARKET_VALUATION"/></field>
<field number="2633" name="NoMiscFeeSubTypes" type="NUMINGROUP"/>
<field number="2634" name="MiscFeeSubType" type="STRING"/>
<field number="2635" name="MiscFeeSubTypeAmt" type="AMT"/>
<field number="2636" name="MiscFeeSubTypeDesc" type="STRING"/>
<field number="2637" name="EncodedMiscFeeSubTypeDescLen" type="LENGTH"/>
<field number="2638" name="EncodedMiscFeeSubTypeDesc" type="DATA"/>
<field number="2639" name="NoCommissions" type="NUMINGROUP"/>
<field number="2640" name="CommissionAmount" type="AMT"/>
<field number="2641" name="CommissionAmountType" type="INT"><value enum="0" description="UNSPECIFIED"/><value enum="1" description="ACCEPTANCE"/><value enum="2" description="BROKER"/><value enum="3" description="CLEARING_BROKER"/><value enum="4" description="RETAIL"/><value enum="5" description="SALES_COMMISSION"/><value enum="6" description="LOCAL_COMMISSION"/><value enum="7" description="RESEARCH_PAYMENT"/></field>
<field number="2642" name="CommissionBasis" type="CHAR"/>
<field number="2643" name="CommissionCurrency" type="CURRENCY"/>
<field number="2644" name="CommissionUnitOfMeasure" type="STRING"/>
<field number="2645" name="CommissionUnitOfMeasureCurrency" type="CURRENCY"/>
<field number="2646" name="CommissionRate" type="FLOAT"/>
<field number="2647" name="CommissionSharedIndicator" type="BOOLEAN"/>
<field number="2648" name="CommissionAmountShared" type="AMT"/>
<field number="2649" name="CommissionLegRefID" type="STRING"/>
<field number="2650" name="CommissionDesc" type="STRING"/>
<field number="2651" name="EncodedCommissionDescLen" type="LENGTH"/>
<field number="2652" name="EncodedCommissionDesc" type="DATA"/>
<field number="2653" name="NoAllocCommissions" type="NUMINGROUP"/>
<field number="2654" name="AllocCommissionAmount" type="AMT"/>
<field number="2655" name="AllocCommissionAmountType" type="INT"/>
<field number="2656" name="AllocCommissionBasis" type="CHAR"/>
<field number="2657" name="AllocCommissionCurrency" type="CURRENCY"/>
<field number="2658" name="AllocCommissionUnitOfMeasure" type="STRING"/>
<field number="2659" name="AllocCommissionUnitOfMeasureCurrency" type="CURRENCY"/>
<field number="2660" name="AllocCommissionRate" type="FLOAT"/>
<field number="2661" name="AllocCommissionSharedIndicator" type="BOOLEAN"/>
<field number="2662" name="AllocCommissionAmountShared" type="AMT"/>
<field number="2663" name="AllocCommissionLegRefID" type="STRING"/>
<field number="2664" name="AllocCommissionDesc" type="STRING"/>
<field number="2665" name="EncodedAllocCommissionDescLen" type="LENGTH"/>
<field number="2666" name="EncodedAllocCommissionDesc" type="DATA"/>
<field number="2667" name="AlgorithmicTradeIndicator" type="INT"><value enum="0" description="NON_ALGORITHMIC_TRADE"/><value enum="1" description="ALGORITHMIC_TRADE"/></field>
<field number="2668" name="NoTrdRegPublications" type="NUMINGROUP"/>
<field number="2669" name="TrdRegPublicationType" type="INT"><value enum="0" description="PRE_TRADE_TRANSPARENCY_WAIVER"/><value enum="1" description="POST_TRADE_DEFERRAL"/><value enum="2" description="EXEMPT_FROM_PUBLICATION"/><value enum="3" description="ORDER_LEVEL_PUBLICATION_TO_SUBSCRIBERS"/><value enum="4" description="PRICE_LEVEL_PUBLICATION_TO_SUBSCRIBERS"/><value enum="5" description="ORDER_LEVEL_PUBLICATION_TO_THE_PUBLIC"/><value enum="6" description="PUBLICATION_INTERNAL_TO_EXECUTION_VENUE"/></field>
<field number="2670" name="TrdRegPublicationReason" type="INT"><value enum="0" description="NO_BOOK_ORDER_DUE_TO_AVERAGE_SPREAD_PRICE"/><value enum="1" description="NO_BOOK_ORDER_DUE_TO_REF_PRICE"/><value enum="2" description="NO_BOOK_ORDER_DUE_TO_OTHER_CONDITIONS"/><value enum="3" description="NO_PUBLIC_PRICE_DUE_TO_REF_PRICE"/><value enum="4" description="NO_PUBLIC_PRICE_DUE_TO_ILLIQUID"/><value enum="5" description="NO_PUBLIC_PRICE_DUE_TO_ORDER_SIZE"/><value enum="6" description="DEFERRAL_DUE_TO_LARGE_IN_SCALE"/><value enum="7" description="DEFERRAL_DUE_TO_ILLIQUID"/><value enum="8" description="DEFERRAL_DUE_TO_SIZE_SPECIFIC"/><value enum="9" description="NO_PUBLIC_PRICE_DUE_TO_LARGE_IN_SCALE"/><value enum="10" description="NO_PUBLIC_PRICE_SIZE_DUE_TO_ORDER_HIDDEN"/><value enum="11" description="EXEMPTED_DUE_TO_SECURITIES_FINANCING_TRANSACTION"/><value enum="12" description="EXEMPTED_DUE_TO_ESCB_POLICY_TRANSACTION"/><value enum="13" description="EXCEPTION_DUE_TO_REPORT_BY_PAPER"/><value enum="14" description="EXCEPTION_DUE_TO_TRADE_EXECUTED_WITH_NON_REPORTING_PARTY"/><value enum="15" description="EXCEPTION_DUE_TO_INTRA_FIRM_ORDER"/><value enum="16" description="REPORTED_OUTSIDE_REPORTING_HOURS"/></field>
<field number="2671" name="SideTradeReportingIndicator" type="INT"/>
<field number="2673" name="FillMatchID" type="STRING"/>
<field number="2674" name="FillMatchSubID" type="STRING"/>
<field number="2676" name="MaximumPriceDeviation" type="PERCENTAGE"/>
<field number="2677" name="NotAffectedReason" type="INT"><value enum="0" description="ORDER_SUSPENDED"/><value enum="1" description="INSTRUMENT_SUSPENDED"/></field>
<field number="2679" name="OrderOwnershipIndicator" type="INT"><value enum="0" description="NO_CHANGE"/><value enum="1" description="EXECUTING_PARTY_CHANGE"/><value enum="2" description="ENTERING_PARTY_CHANGE"/><value enum="3" description="SPECIFIED_PARTY_CHANGE"/></field>
<field number="2680" name="LegAccount" type="STRING"/>
<field number="2681" name="InTheMoneyCondition" type="INT"><value enum="0" description="STANDARD_ITM"/><value enum="1" description="ATMITM"/><value enum="2" description="ATM_CALL_ITM"/><value enum="3" description="ATM_PUT_ITM"/></field>
<field number="2682" name="LegInTheMoneyCondition" type="INT"/>
<field number="2683" name="UnderlyingInTheMoneyCondition" type="INT"/>
<field number="2685" name="ContraryInstructionEligibilityIndicator" type="BOOLEAN"/>
<field number="2686" name="LegContraryInstructionEligibilityIndicator" type="BOOLEAN"/>
<field number="2687" name="UnderlyingContraryInstructionEligibilityIndicator" type="BOOLEAN"/>
<field number="2689" name="CollateralMarketPrice" type="PRICE"/>
<field number="2690" name="CollateralPercentOverage" type="PERCENTAGE"/>
<field number="2691" name="NoSideCollateralAmounts" type="NUMINGROUP"/>
<field number="2692" name="SideCollateralAmountMarketID" type="STRING"/>
<field number="2693" name="SideCollateralAmountMarketSegmentID" type="STRING"/>
<field number="2694" name="SideCollateralAmountType" type="INT"/>
<field number="2695" name="SideCollateralCurrency" type="CURRENCY"/>
<field number="2696" name="SideCollateralFXRate" type="FLOAT"/>
<field number="2697" name="SideCollateralFXRateCalc" type="CHAR"/>
<field number="2698" name="SideCollateralMarketPrice" type="PRICE"/>
<field number="2699" name="SideCollateralPercentOverage" type="PERCENTAGE"/>
<field number="2700" name="SideCollateralPortfolioID" type="STRING"/>
<field number="2701" name="SideCollateralType" type="STRING"/>
<field number="2702" name="SideCurrentCollateralAmount" type="AMT"/>
<field number="2703" name="SideHaircutIndicator" type="BOOLEAN"/>
<field number="2704" name="ExDestinationType" type="INT"><value enum="0" description="NO_RESTRICTION"/><value enum="1" description="TRADED_ONLY_ON_TRADING_VENUE"/><value enum="2" description="TRADED_ONLY_ON_SI"/><value enum="3" description="TRADED_ON_TRADING_VENUE_OR_SI"/></field>
<field number="2705" name="MarketCondition" type="INT"><value enum="0" description="NORMAL"/><value enum="1" description="STRESSED"/><value enum="2" description="EXCEPTIONAL"/></field>
<field number="2706" name="NoQuoteAttributes" type="NUMINGROUP"/>
<field number="2707" name="QuoteAttributeType" type="INT"><value enum="0" description="QUOTE_ABOVE_STANDARD_MARKET_SIZE"/><value enum="1" description="QUOTE_ABOVE_SPECIFIC_INSTRUMENT_SIZE"/><value enum="2" description="QUOTE_APPLICABLE_FOR_LIQUIDTY_PROVISION_ACTIVITY"/><value enum="3" description="QUOTE_ISSUER_STATUS"/><value enum="4" description="BID_OR_ASK_REQUEST"/></field>
<field number="2708" name="QuoteAttributeValue" type="STRING"/>
<field number="2709" name="NoPriceQualifiers" type="NUMINGROUP"/>
<field number="2710" name="PriceQualifier" type="INT"><value enum="0" description="ACCRUED_INTEREST_IS_FACTORED"/><value enum="1" description="TAX_IS_FACTORED"/><value enum="2" description="BOND_AMORTIZATION_IS_FACTORED"/></field>
<field number="2712" name="MiscFeeQualifier" type="INT"><value enum="0" description="CONTRIBUTES"/><value enum="1" description="DOES_NOT_CONTRIBUTE"/></field>
<field number="2713" name="MiscFeeDesc" type="STRING"/>
<field number="2714" name="FinancialInstrumentFullName" type="STRING"/>
<field number="2715" name="EncodedFinancialInstrumentFullNameLen" type="LENGTH"/>
<field number="2716" name="EncodedFinancialInstrumentFullName" type="DATA"/>
<field number="2717" name="LegFinancialInstrumentFullName" type="STRING"/>
<field number="2718" name="EncodedLegFinancialInstrumentFullNameLen" type="LENGTH"/>
<field number="2719" name="EncodedLegFinancialInstrumentFullName" type="DATA"/>
<field number="2720" name="UnderlyingFinancialInstrumentFullName" type="STRING"/>
<field number="2721" name="EncodedUnderlyingFinancialInstrumentFullNameLen" type="LENGTH"/>
<field number="2722" name="EncodedUnderlyingFinancialInstrumentFullName" type="DATA"/>
<field number="2723" name="UnderlyingIndexCurveUnit" type="STRING"/>
<field number="2724" name="UnderlyingIndexCurvePeriod" type="INT"/>
<field number="2725" name="CommissionAmountSubType" type="INT"><value enum="0" description="RESEARCH_PAYMENT_ACCOUNT"/><value enum="1" description="COMMISSION_SHARING_AGREEMENT"/><value enum="2" description="OTHER_TYPE_RESEARCH_PAYMENT"/></field>
<field number="2726" name="AllocCommissionAmountSubType" type="INT"/>
<field number="2727" name="AllocLegRefID" type="STRING"/>
<field number="2728" name="FloatingRateIndexCurvePeriod" type="INT"/>
<field number="2729" name="FloatingRateIndexCurveSpread" type="PRICEOFFSET"/>
<field number="2730" name="FloatingRateIndexCurveUnit" type="STRING"/>
<field number="2731" name="FloatingRateIndexID" type="STRING"/>
<field number="2732" name="FloatingRateIndexIDSource" type="STRING"/>
<field number="2733" name="IndexRollMonth" type="STRING"/>
<field number="2734" name="NoIndexRollMonths" type="NUMINGROUP"/>
<field number="2735" name="AssetSubType" type="STRING"/>
<field number="2736" name="CommodityFinalPriceType" type="INT"><value enum="0" description="ARGUS_MC_CLOSKEY"/><value enum="1" description="BALTIC"/><value enum="2" description="EXCHANGE"/><value enum="3" description="GLOBAL_COAL"/><value enum="4" description="IHS_MC_CLOSKEY"/><value enum="5" description="PLATTS"/><value enum="99" description="OTHER"/></field>
<field number="2737" name="FinancialInstrumentShortName" type="STRING"/>
<field number="2738" name="NextIndexRollDate" type="LOCALMKTDATE"/>
<field number="2739" name="LegAssetSubType" type="STRING"/>
<field number="2740" name="LegFinancialInstrumentShortName" type="STRING"/>
<field number="2741" name="SecondaryAssetSubType" type="STRING"/>
<field number="2742" name="UnderlyingFinancialInstrumentShortName" type="STRING"/>
<field number="2743" name="LegSecondaryAssetSubType" type="STRING"/>
<field number="2744" name="UnderlyingAssetSubType" type="STRING"/>
<field number="2745" name="UnderlyingSecondaryAssetSubType" type="STRING"/>
<field number="2746" name="NoReferenceDataDates" type="NUMINGROUP"/>
<field number="2747" name="ReferenceDataDate" type="UTCTIMESTAMP"/>
<field number="2748" name="ReferenceDataDateType" type="INT"><value enum="0" description="ADMIT_TO_TRADE_REQUEST_DATE"/><value enum="1" description="ADMIT_TO_TRADE_APPROVAL_DATE"/><value enum="2" description="ADMIT_TO_TRADE_OR_FIRST_TRADE_DATE"/><value enum="3" description="TERMINATION_DATE"/></field>
<field number="2750" name="ReportingPx" type="PRICE"/>
<field number="2751" name="ReportingQty" type="QTY"/>
<field number="2752" name="DeliveryRouteOrCharter" type="STRING"/>
<field number="2753" name="ReturnTrigger" type="INT"><value enum="1" description="DIVIDEND"/><value enum="2" description="VARIANCE"/><value enum="3" description="VOLATILITY"/><value enum="4" description="TOTAL_RETURN"/><value enum="5" description="CONTRACT_FOR_DIFFERENCE"/><value enum="6" description="CREDIT_DEFAULT"/><value enum="7" description="SPREAD_BET"/><value enum="8" description="PRICE"/><value enum="9" description="FORWARD_PRICE_UNDERLYING_INSTRUMENT"/><value enum="99" description="OTHER"/></field>
<field number="2754" name="LegDeliveryRouteOrCharter" type="STRING"/>
<field number="2755" name="LegReturnTrigger" type="INT"/>
<field number="2756" name="UnderlyingDeliveryRouteOrCharter" type="STRING"/>
<field number="2757" name="UnderlyingReturnTrigger" type="INT"/>
<field number="2759" name="GroupAmount" type="AMT"/>
<field number="2762" name="PriceMarkup" type="PRICEOFFSET"/>
<field number="2763" name="AveragePriceType" type="INT"><value enum="0" description="TIME_WEIGHTED_AVERAGE_PRICE"/><value enum="1" description="VOLUME_WEIGHTED_AVERAGE_PRICE"/><value enum="2" description="PERCENT_OF_VOLUME_AVERAGE_PRICE"/><value enum="3" description="LIMIT_ORDER_AVERAGE_PRICE"/></field>
<field number="2764" name="AveragePriceStartTime" type="UTCTIMESTAMP"/>
<field number="2765" name="AveragePriceEndTime" type="UTCTIMESTAMP"/>
<field number="2766" name="OrderPercentOfTotalVolume" type="PERCENTAGE"/>
<field number="2767" name="AllocGroupStatus" type="INT"><value enum="0" description="ADDED"/><value enum="1" description="CANCELED"/><value enum="2" description="REPLACED"/><value enum="3" description="CHANGED"/><value enum="4" description="PENDING"/></field>
<field number="2771" name="PreviousAllocGroupID" type="STRING"/>
<field number="2795" name="OffshoreIndicator" type="INT"><value enum="0" description="REGULAR"/><value enum="1" description="OFFSHORE"/><value enum="2" description="ONSHORE"/></field>
<field number="2796" name="FXBenchmarkRateFix" type="STRING"/>
<field number="2828" name="CurrentDisplayPrice" type="PRICE"/>
<field number="2829" name="DuplicateClOrdIDIndicator" type="BOOLEAN"/>
<field number="2830" name="EventInitiatorType" type="CHAR"><value enum="C" description="CUSTOMER_OR_CLIENT"/><value enum="E" description="EXCHANGE_OR_EXECUTION_VENUE"/><value enum="F" description="FIRM_OR_BROKER"/></field>
<field number="2831" name="NBBOEntryType" type="INT"><value enum="0" description="BID"/><value enum="1" description="OFFER"/><value enum="2" description="MID_PRICE"/></field>
<field number="2832" name="NBBOPrice" type="PRICE"/>
<field number="2833" name="NBBOQty" type="QTY"/>
<field number="2834" name="NBBOSource" type="INT"><value enum="0" description="NOT_APPLICABLE"/><value enum="1" description="DIRECT"/><value enum="2" description="SIP"/><value enum="3" description="HYBRID"/></field>
<field number="2835" name="OrderOriginationFirmID" type="STRING"/>
<field number="2836" name="RelatedOrderTime" type="UTCTIMESTAMP"/>
<field number="2837" name="SingleQuoteIndicator" type="BOOLEAN"/>
<field number="2838" name="CurrentWorkingPrice" type="PRICE"/>
<field number="2839" name="TrdRegTimestampManualIndicator" type="BOOLEAN"/>
<field number="2840" name="CollateralReinvestmentRate" type="PERCENTAGE"/>
<field number="2841" name="UnderlyingRefID" type="STRING"/>
<field number="2842" name="CollateralReinvestmentAmount" type="AMT"/>
<field number="2843" name="CollateralReinvestmentCurrency" type="CURRENCY"/>
<field number="2844" name="CollateralReinvestmentType" type="INT"><value enum="0" description="MONEY_MARKET_FUND"/><value enum="1" description="OTHER_COMINGLED_POOL"/><value enum="2" description="REPO_MARKET"/><value enum="3" description="DIRECT_PURCHASE_OF_SECURITIES"/><value enum="4" description="OTHER_INVESTMENTS"/></field>
<field number="2845" name="NoCollateralReinvestments" type="NUMINGROUP"/>
<field number="2862" name="SideCollateralReinvestmentRate" type="PERCENTAGE"/>
<field number="2863" name="SideUnderlyingRefID" type="STRING"/>
<field number="2864" name="NoSideCollateralReinvestments" type="NUMINGROUP"/>
<field number="2865" name="SideCollateralReinvestmentAmount" type="AMT"/>
<field number="2866" name="SideCollateralReinvestmentCurrency" type="CURRENCY"/>
<field number="2867" name="SideCollateralReinvestmentType" type="INT"/>
<field number="2868" name="CollateralizationValueDate" type="LOCALMKTDATE"/>
<field number="2869" name="RegulatoryReportTypeBusinessDate" type="LOCALMKTDATE"/>
<field number="2870" name="ClearingPortfolioID" type="STRING"/>
<field number="2871" name="NoTransactionAttributes" type="NUMINGROUP"/>
<field number="2872" name="TransactionAttributeType" type="INT"><value enum="0" description="EXCLUSIVE_ARRANGEMENT"/><value enum="1" description="COLLATERAL_REUSE"/><value enum="2" description="COLLATERAL_ARRANGMENT_TYPE"/></field>
<field number="2873" name="TransactionAttributeValue" type="STRING"/>
<field number="2874" name="UnderlyingID" type="STRING"/>
<field number="2876" name="PosAmtPrice" type="PRICE"/>
<field number="2877" name="PosAmtPriceType" type="INT"/>
<field number="2878" name="TerminationDate" type="LOCALMKTDATE"/>
<field number="2879" name="CouponOtherDayCount" type="STRING"/>
<field number="2880" name="LegCouponOtherDayCount" type="STRING"/>
<field number="2881" name="UnderlyingCouponOtherDayCount" type="STRING"/>
<field number="2882" name="ContraOrderOrigination" type="INT"/>
<field number="2883" name="RoutingArrangmentIndicator" type="INT"><value enum="0" description="NO_ROUTING_ARRANGMENT_IN_PLACE"/><value enum="1" description="ROUTING_ARRANGEMENT_IN_PLACE"/></field>
<field number="2884" name="ContraRoutingArrangmentIndicator" type="INT"/>
<field number="2885" name="UnderlyingAccruedInterestAmt" type="AMT"/>
<field number="2886" name="UnderlyingNumDaysInterest" type="INT"/>
<field number="2887" name="RelatedOrderID" type="STRING"/>
<field number="2888" name="RelatedOrderIDSource" type="INT"><value enum="0" description="NON_FIX_SOURCE"/><value enum="1" description="SYSTEM_ORDER_IDENTIFIER"/><value enum="2" description="CLIENT_ORDER_IDENTIFIER"/><value enum="3" description="SECONDARY_ORDER_IDENTIFIER"/><value enum="4" description="SECONDARY_CLIENT_ORDER_IDENTIFIER"/></field>
<field number="2889" name="RelatedOrderQty" type="QTY"/>
<field number="2890" name="OrderRelationship" type="INT"><value enum="0" description="NOT_SPECIFIED"/><value enum="1" description="ORDER_AGGREGATION"/><value enum="2" description="ORDER_SPLIT"/></field>
<field number="2891" name="UPICode" type="STRING"/>
<field number="2893" name="LegUPICode" type="STRING"/>
<field number="2894" name="UnderlyingUPICode" type="STRING"/>
<field number="2896" name="TertiaryTrdType" type="INT"/>
<field number="2897" name="CurrencyCodeSource" type="STRING"><value enum="1" description="CUSIP"/><value enum="2" description="SEDOL"/><value enum="4" description="ISIN_NUMBER"/><value enum="6" description="ISO_CURRENCY_CODE"/><value enum="S" description="FINANCIAL_INSTRUMENT_GLOBAL_IDENTIFIER"/><value enum="Y" description="DIGITAL_TOKEN_IDENTIFIER"/></field>
<field number="2898" name="LegCurrencyCodeSource" type="STRING"/>
<field number="2899" name="SettlCurrencyCodeSource" type="STRING"/>
<field number="2900" name="LegSettlCurrencyCodeSource" type="STRING"/>
<field number="2901" name="SideCurrencyCodeSource" type="STRING"/>
<field number="2902" name="SideSettlCurrencyCodeSource" type="STRING"/>
<field number="2904" name="StrikeCurrencyCodeSource" type="STRING"/>
<field number="2905" name="UnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2906" name="PriceUnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2907" name="PriceQuoteCurrencyCodeSource" type="STRING"/>
<field number="2908" name="LegStrikeCurrencyCodeSource" type="STRING"/>
<field number="2909" name="LegUnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2910" name="LegPriceUnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2911" name="LegPriceQuoteCurrencyCodeSource" type="STRING"/>
<field number="2916" name="UnderlyingCurrencyCodeSource" type="STRING"/>
<field number="2917" name="UnderlyingStrikeCurrencyCodeSource" type="STRING"/>
<field number="2918" name="UnderlyingUnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2919" name="UnderlyingPriceUnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2920" name="UnderlyingPriceQuoteCurrencyCodeSource" type="STRING"/>
<field number="2921" name="UnderlyingNotionalCurrencyCodeSource" type="STRING"/>
<field number="2922" name="CommCurrencyCodeSource" type="STRING"/>
<field number="2923" name="CommissionCurrencyCodeSource" type="STRING"/>
<field number="2924" name="CommissionUnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2925" name="AllocCommissionCurrencyCodeSource" type="STRING"/>
<field number="2926" name="AllocCommissionUnitOfMeasureCurrencyCodeSource" type="STRING"/>
<field number="2927" name="AllocSettlCurrencyCodeSource" type="STRING"/>
<field number="2928" name="LegAllocSettlCurrencyCodeSource" type="STRING"/>
<field number="2929" name="CollateralCurrencyCodeSource" type="STRING"/>
<field number="2930" name="SideCollateralCurrencyCodeSource" type="STRING"/>
<field number="2931" name="CollateralReinvestmentCurrencyCodeSource" type="STRING"/>
<field number="2932" name="SideCollateralReinvestmentCurrencyCodeSource" type="STRING"/>
<field number="2933" name="TradeAllocCurrencyCodeSource" type="STRING"/>
<field number="2934" name="TradingCurrencyCodeSource" type="STRING"/>
<field number="2935" name="LimitAmtCurrencyCodeSource" type="STRING"/>
<field number="2937" name="PositionCurrencyCodeSource" type="STRING"/>
<field number="2938" name="LegPosCurrencyCodeSource" type="STRING"/>
<field number="2941" name="ComplexOptPayoutCurrencyCodeSource" type="STRING"/>
<field number="2942" name="ComplexEventCurrencyOneCodeSource" type="STRING"/>
<field number="2943" name="ComplexEventCurrencyTwoCodeSource" type="STRING"/>
<field number="2944" name="LegComplexOptPayoutCurrencyCodeSource" type="STRING"/>
<field number="2945" name="LegComplexEventCurrencyOneCodeSource" type="STRING"/>
<field number="2946" name="LegComplexEventCurrencyTwoCodeSource" type="STRING"/>
<field number="2947" name="UnderlyingComplexOptPayoutCurrencyCodeSource" type="STRING"/>
<field number="2948" name="UnderlyingComplexEventCurrencyOneCodeSource" type="STRING"/>
<field number="2949" name="UnderlyingComplexEventCurrencyTwoCodeSource" type="STRING"/>
<field number="2950" name="BenchmarkCurveCurrencyCodeSource" type="STRING"/>
<field number="2951" name="LegBenchmarkCurveCurrencyCodeSource" type="STRING"/>
<field number="2952" name="AgreementCurrencyCodeSource" type="STRING"/>
<field number="2953" name="LegAgreementCurrencyCodeSource" type="STRING"/>
<field number="2957" name="SymbolPositionNumber" type="INT"/>
<field number="2958" name="LegSymbolPositionNumber" type="INT"/>
<field number="2959" name="UnderlyingSymbolPositionNumber" type="INT"/>
<field number="2961" name="AnonymousTradeIndicator" type="BOOLEAN"/>
<field number="2962" name="SecurityReferenceDataSupplement" type="STRING"/>
<field number="2963" name="MultiJurisdictionReportingIndicator" type="INT"><value enum="0" description="NOT_MULTI_JRSDCTN_ELIGIBLE"/><value enum="1" description="MULTI_JRSDCTN_ELIGIBLE"/></field>
<field number="2964" name="SelfMatchPreventionInstruction" type="INT"><value enum="1" description="CANCEL_AGGRESSIVE"/><value enum="2" description="CANCEL_PASSIVE"/><value enum="3" description="CANCEL_AGGRESSIVE_PASSIVE"/></field>
<field number="9773" name="MMProtectionReset" type="BOOLEAN"/>
<field number="40000" name="NoT40000" type="NUMINGROUP"/>
<field number="40001" name="T40001" type="STRING"/>
<field number="40002" name="T40002" type="STRING"/>
<field number="40003" name="T40003" type="STRING"/>
<field number="40004" name="T40004" type="LENGTH"/>
<field number="40005" name="T40005" type="DATA"/>
<field number="40006" name="T40006" type="STRING"/>
<field number="40007" name="T40007" type="STRING"/>
<field number="40008" name="T40008" type="LENGTH"/>
<field number="40009" name="T40009" type="DATA"/>
<field number="40010" name="T40010" type="STRING"/>
<field number="40011" name="T40011" type="STRING"/>
<field number="40012" name="T40012" type="STRING"/>
<field number="40013" name="T40013" type="STRING"/>
<field number="40014" name="T40014" type="STRING"/>
<field number="40015" name="T40015" type="STRING"/>
<field number="40016" name="T40016" type="STRING"/>
<field number="40017" name="T40017" type="STRING"/>
<field number="40018" name="T40018" type="STRING"/>
<field number="40019" name="NoT40019" type="NUMINGROUP"/>
<field number="40020" name="T40020" type="STRING"/>
<field number="40021" name="T40021" type="STRING"/>
<field number="40022" name="NoT40022" type="NUMINGROUP"/>
<field number="40023" name="T40023" type="STRING"/>
<field number="40024" name="T40024" type="STRING"/>
<field number="40025" name="T40025" type="STRING"/>
<field number="40026" name="T40026" type="STRING"/>
<field number="40027" name="T40027" type="STRING"/>
<field number="40028" name="T40028" type="STRING"/>
<field number="40029" name="T40029" type="STRING"/>
<field number="40030" name="T40030" type="STRING"/>
<field number="40031" name="T40031" type="STRING"/>
<field number="40032" name="T40032" type="STRING"/>
<field number="40033" name="T40033" type="STRING"/>
<field number="40034" name="T40034" type="STRING"/>
<field number="40035" name="T40035" type="STRING"/>
<field number="40036" name="T40036" type="STRING"/>
<field number="40037" name="T40037" type="STRING"/>
<field number="40038" name="T40038" type="STRING"/>
<field number="40039" name="T40039" type="STRING"/>
<field number="40040" name="NoT40040" type="NUMINGROUP"/>
<field number="40041" name="T40041" type="STRING"/>
<field number="40042" name="NoT40042" type="NUMINGROUP"/>
<field number="40043" name="T40043" type="STRING"/>
<field number="40044" name="T40044" type="STRING"/>
<field number="40045" name="T40045" type="STRING"/>
<field number="40046" name="NoT40046" type="NUMINGROUP"/>
<field number="40047" name="T40047" type="STRING"/>
<field number="40048" name="T40048" type="STRING"/>
<field number="40049" name="NoT40049" type="NUMINGROUP"/>
<field number="40050" name="T40050" type="STRING"/>
<field number="40051" name="T40051" type="STRING"/>
<field number="40052" name="T40052" type="STRING"/>
<field number="40053" name="T40053" type="STRING"/>
<field number="40054" name="T40054" type="STRING"/>
<field number="40055" name="T40055" type="STRING"/>
<field number="40056" name="T40056" type="STRING"/>
<field number="40057" name="T40057" type="STRING"/>
<field number="40058" name="T40058" type="STRING"/>
<field number="40059" name="T40059" type="STRING"/>
<field number="40060" name="T40060" type="STRING"/>
<field number="40061" name="T40061" type="STRING"/>
<field number="40062" name="T40062" type="STRING"/>
<field number="40063" name="T40063" type="STRING"/>
<field number="40064" name="T40064" type="STRING"/>
<field number="40065" name="T40065" type="STRING"/>
<field number="40066" name="T40066" type="STRING"/>
<field number="40067" name="T40067" type="STRING"/>
<field number="40068" name="T40068" type="STRING"/>
<field number="40069" name="T40069" type="STRING"/>
<field number="40070" name="T40070" type="STRING"/>
<field number="40071" name="T40071" type="STRING"/>
<field number="40072" name="T40072" type="STRING"/>
<field number="40073" name="T40073" type="STRING"/>
<field number="40074" name="T40074" type="STRING"/>
<field number="40075" name="T40075" type="STRING"/>
<field number="40076" name="T40076" type="STRING"/>
<field number="40077" name="T40077" type="STRING"/>
<field number="40078" name="T40078" type="STRING"/>
<field number="40079" name="T40079" type="STRING"/>
<field number="40080" name="T40080" type="STRING"/>
<field number="40081" name="T40081" type="STRING"/>
<field number="40082" name="T40082" type="STRING"/>
<field number="40083" name="T40083" type="STRING"/>
<field number="40084" name="T40084" type="STRING"/>
<field number="40085" name="NoT40085" type="NUMINGROUP"/>
<field number="40086" name="T40086" type="STRING"/>
<field number="40087" name="T40087" type="STRING"/>
<field number="40088" name="T40088" type="STRING"/>
<field number="40089" name="T40089" type="STRING"/>
<field number="40090" name="NoT40090" type="NUMINGROUP"/>
<field number="40091" name="T40091" type="STRING"/>
<field number="40092" name="T40092" type="STRING"/>
<field number="40093" name="T40093" type="STRING"/>
<field number="40094" name="T40094" type="STRING"/>
<field number="40095" name="T40095" type="STRING"/>
<field number="40096" name="T40096" type="STRING"/>
<field number="40097" name="T40097" type="STRING"/>
<field number="40098" name="T40098" type="STRING"/>
<field number="40099" name="T40099" type="STRING"/>
<field number="40100" name="T40100" type="STRING"/>
<field number="40101" name="T40101" type="STRING"/>
<field number="40102" name="T40102" type="STRING"/>
<field number="40103" name="T40103" type="STRING"/>
<field number="40104" name="T40104" type="STRING"/>
<field number="40105" name="T40105" type="STRING"/>
<field number="40106" name="T40106" type="STRING"/>
<field number="40107" name="T40107" type="STRING"/>
<field number="40108" name="T40108" type="STRING"/>
<field number="40109" name="T40109" type="STRING"/>
<field number="40110" name="T40110" type="STRING"/>
<field number="40111" name="T40111" type="STRING"/>
<field number="40112" name="T40112" type="STRING"/>
<field number="40113" name="T40113" type="STRING"/>
<field number="40114" name="T40114" type="STRING"/>
<field number="40115" name="T40115" type="STRING"/>
<field number="40116" name="T40116" type="STRING"/>
<field number="40117" name="T40117" type="STRING"/>
<field number="40118" name="T40118" type="STRING"/>
<field number="40119" name="T40119" type="STRING"/>
<field number="40120" name="T40120" type="STRING"/>
<field number="40121" name="T40121" type="STRING"/>
<field number="40122" name="T40122" type="STRING"/>
<field number="40123" name="T40123" type="STRING"/>
<field number="40124" name="T40124" type="STRING"/>
<field number="40125" name="T40125" type="STRING"/>
<field number="40126" name="T40126" type="STRING"/>
<field number="40127" name="T40127" type="STRING"/>
<field number="40128" name="T40128" type="STRING"/>
<field number="40129" name="T40129" type="STRING"/>
<field number="40130" name="T40130" type="STRING"/>
<field number="40131" name="T40131" type="STRING"/>
<field number="40132" name="T40132" type="STRING"/>
<field number="40133" name="T40133" type="STRING"/>
<field number="40134" name="T40134" type="STRING"/>
<field number="40135" name="T40135" type="STRING"/>
<field number="40136" name="T40136" type="STRING"/>
<field number="40137" name="T40137" type="STRING"/>
<field number="40138" name="T40138" type="STRING"/>
<field number="40139" name="T40139" type="STRING"/>
<field number="40140" name="T40140" type="STRING"/>
<field number="40141" name="T40141" type="STRING"/>
<field number="40142" name="NoT40142" type="NUMINGROUP"/>
<field number="40143" name="T40143" type="STRING"/>
<field number="40144" name="T40144" type="STRING"/>
<field number="40145" name="T40145" type="STRING"/>
<field number="40146" name="T40146" type="STRING"/>
<field number="40147" name="T40147" type="STRING"/>
<field number="40148" name="T40148" type="STRING"/>
<field number="40149" name="T40149" type="STRING"/>
<field number="40150" name="T40150" type="STRING"/>
<field number="40151" name="T40151" type="STRING"/>
<field number="40152" name="T40152" type="STRING"/>
<field number="40153" name="T40153" type="STRING"/>
<field number="40154" name="T40154" type="STRING"/>
<field number="40155" name="T40155" type="STRING"/>
<field number="40156" name="T40156" type="STRING"/>
<field number="40157" name="T40157" type="STRING"/>
<field number="40158" name="T40158" type="STRING"/>
<field number="40159" name="T40159" type="STRING"/>
<field number="40160" name="T40160" type="STRING"/>
<field number="40161" name="T40161" type="STRING"/>
<field number="40162" name="T40162" type="STRING"/>
<field number="40163" name="T40163" type="STRING"/>
<field number="40164" name="T40164" type="STRING"/>
<field number="40165" name="T40165" type="STRING"/>
<field number="40166" name="T40166" type="STRING"/>
<field number="40167" name="T40167" type="STRING"/>
<field number="40168" name="T40168" type="STRING"/>
<field number="40169" name="T40169" type="STRING"/>
<field number="40170" name="T40170" type="STRING"/>
<field number="40171" name="NoT40171" type="NUMINGROUP"/>
<field number="40172" name="T40172" type="STRING"/>
<field number="40173" name="T40173" type="STRING"/>
<field number="40174" name="NoT40174" type="NUMINGROUP"/>
<field number="40175" name="T40175" type="STRING"/>
<field number="40176" name="T40176" type="STRING"/>
<field number="40177" name="T40177" type="STRING"/>
<field number="40178" name="NoT40178" type="NUMINGROUP"/>
<field number="40179" name="T40179" type="STRING"/>
<field number="40180" name="T40180" type="STRING"/>
<field number="40181" name="NoT40181" type="NUMINGROUP"/>
<field number="40182" name="T40182" type="STRING"/>
<field number="40183" name="T40183" type="STRING"/>
<field number="40184" name="T40184" type="STRING"/>
<field number="40185" name="T40185" type="STRING"/>
<field number="40186" name="T40186" type="STRING"/>
<field number="40187" name="T40187" type="STRING"/>
<field number="40188" name="T40188" type="STRING"/>
<field number="40189" name="T40189" type="STRING"/>
<field number="40190" name="T40190" type="STRING"/>
<field number="40191" name="NoT40191" type="NUMINGROUP"/>
<field number="40192" name="T40192" type="STRING"/>
<field number="40193" name="T40193" type="STRING"/>
<field number="40194" name="T40194" type="STRING"/>
<field number="40195" name="T40195" type="STRING"/>
<field number="40196" name="T40196" type="STRING"/>
<field number="40197" name="T40197" type="STRING"/>
<field number="40198" name="T40198" type="STRING"/>
<field number="40199" name="NoT40199" type="NUMINGROUP"/>
<field number="40200" name="T40200" type="STRING"/>
<field number="40201" name="NoT40201" type="NUMINGROUP"/>
<field number="40202" name="T40202" type="STRING"/>
<field number="40203" name="T40203" type="STRING"/>
<field number="40204" name="NoT40204" type="NUMINGROUP"/>
<field number="40205" name="T40205" type="STRING"/>
<field number="40206" name="T40206" type="STRING"/>
<field number="40207" name="T40207" type="STRING"/>
<field number="40208" name="T40208" type="STRING"/>
<field number="40209" name="NoT40209" type="NUMINGROUP"/>
<field number="40210" name="T40210" type="STRING"/>
<field number="40211" name="T40211" type="STRING"/>
<field number="40212" name="NoT40212" type="NUMINGROUP"/>
<field number="40213" name="T40213" type="STRING"/>
<field number="40214" name="T40214" type="STRING"/>
<field number="40215" name="T40215" type="STRING"/>
<field number="40216" name="T40216" type="STRING"/>
<field number="40217" name="T40217" type="STRING"/>
<field number="40218" name="T40218" type="STRING"/>
<field number="40219" name="T40219" type="STRING"/>
<field number="40220" name="T40220" type="STRING"/>
<field number="40221" name="T40221" type="STRING"/>
<field number="40222" name="T40222" type="STRING"/>
<field number="40223" name="T40223" type="STRING"/>
<field number="40224" name="T40224" type="STRING"/>
<field number="40225" name="T40225" type="STRING"/>
<field number="40226" name="T40226" type="STRING"/>
<field number="40227" name="T40227" type="STRING"/>
<field number="40228" name="T40228" type="STRING"/>
<field number="40229" name="T40229" type="STRING"/>
<field number="40230" name="NoT40230" type="NUMINGROUP"/>
<field number="40231" name="T40231" type="STRING"/>
<field number="40232" name="T40232" type="STRING"/>
<field number="40233" name="NoT40233" type="NUMINGROUP"/>
<field number="40234" name="T40234" type="STRING"/>
<field number="40235" name="T40235" type="STRING"/>
<field number="40236" name="T40236" type="STRING"/>
<field number="40237" name="T40237" type="STRING"/>
<field number="40238" name="NoT40238" type="NUMINGROUP"/>
<field number="40239" name="T40239" type="STRING"/>
<field number="40240" name="T40240" type="STRING"/>
<field number="40241" name="NoT40241" type="NUMINGROUP"/>
<field number="40242" name="T40242" type="STRING"/>
<field number="40243" name="T40243" type="STRING"/>
<field number="40244" name="T40244" type="STRING"/>
<field number="40245" name="T40245" type="STRING"/>
<field number="40246" name="T40246" type="STRING"/>
<field number="40247" name="T40247" type="STRING"/>
<field number="40248" name="T40248" type="STRING"/>
<field number="40249" name="T40249" type="STRING"/>
<field number="40250" name="T40250" type="STRING"/>
<field number="40251" name="T40251" type="STRING"/>
<field number="40252" name="T40252" type="STRING"/>
<field number="40253" name="T40253" type="STRING"/>
<field number="40254" name="T40254" type="STRING"/>
<field number="40255" name="T40255" type="STRING"/>
<field number="40256" name="T40256" type="STRING"/>
<field number="40257" name="T40257" type="STRING"/>
<field number="40258" name="T40258" type="STRING"/>
<field number="40259" name="T40259" type="STRING"/>
<field number="40260" name="T40260" type="STRING"/>
<field number="40261" name="T40261" type="STRING"/>
<field number="40262" name="T40262" type="STRING"/>
<field number="40263" name="T40263" type="STRING"/>
<field number="40264" name="T40264" type="STRING"/>
<field number="40265" name="T40265" type="STRING"/>
<field number="40266" name="T40266" type="STRING"/>
<field number="40267" name="T40267" type="STRING"/>
<field number="40268" name="T40268" type="STRING"/>
<field number="40269" name="T40269" type="STRING"/>
<field number="40270" name="T40270" type="STRING"/>
<field number="40271" name="T40271" type="STRING"/>
<field number="40272" name="T40272" type="STRING"/>
<field number="40273" name="T40273" type="STRING"/>
<field number="40274" name="T40274" type="STRING"/>
<field number="40275" name="T40275" type="STRING"/>
<field number="40276" name="T40276" type="STRING"/>
<field number="40277" name="NoT40277" type="NUMINGROUP"/>
<field number="40278" name="NoT40278" type="NUMINGROUP"/>
<field number="40279" name="T40279" type="STRING"/>
<field number="40280" name="T40280" type="STRING"/>
<field number="40281" name="T40281" type="STRING"/>
<field number="40282" name="T40282" type="STRING"/>
<field number="40283" name="T40283" type="STRING"/>
<field number="40284" name="T40284" type="STRING"/>
<field number="40285" name="T40285" type="STRING"/>
<field number="40286" name="T40286" type="STRING"/>
<field number="40287" name="T40287" type="STRING"/>
<field number="40288" name="T40288" type="STRING"/>
<field number="40289" name="T40289" type="STRING"/>
<field number="40290" name="T40290" type="STRING"/>
<field number="40291" name="T40291" type="STRING"/>
<field number="40292" name="T40292" type="STRING"/>
<field number="40293" name="T40293" type="STRING"/>
<field number="40294" name="T40294" type="STRING"/>
<field number="40295" name="T40295" type="STRING"/>
<field number="40296" name="T40296" type="STRING"/>
<field number="40297" name="T40297" type="STRING"/>
<field number="40298" name="T40298" type="STRING"/>
<field number="40299" name="T40299" type="STRING"/>
<field number="40300" name="T40300" type="STRING"/>
<field number="40301" name="T40301" type="STRING"/>
<field number="40302" name="T40302" type="STRING"/>
<field number="40303" name="T40303" type="STRING"/>
<field number="40304" name="T40304" type="STRING"/>
<field number="40305" name="T40305" type="STRING"/>
<field number="40306" name="T40306" type="STRING"/>
<field number="40307" name="T40307" type="STRING"/>
<field number="40308" name="T40308" type="STRING"/>
<field number="40309" name="T40309" type="STRING"/>
<field number="40310" name="T40310" type="STRING"/>
<field number="40311" name="T40311" type="STRING"/>
<field number="40312" name="T40312" type="STRING"/>
<field number="40313" name="T40313" type="STRING"/>
<field number="40314" name="T40314" type="STRING"/>
<field number="40315" name="T40315" type="STRING"/>
<field number="40316" name="T40316" type="STRING"/>
<field number="40317" name="T40317" type="STRING"/>
<field number="40318" name="T40318" type="STRING"/>
<field number="40319" name="T40319" type="STRING"/>
<field number="40320" name="T40320" type="STRING"/>
<field number="40321" name="T40321" type="STRING"/>
<field number="40322" name="T40322" type="STRING"/>
<field number="40323" name="T40323" type="STRING"/>
<field number="40324" name="T40324" type="STRING"/>
<field number="40325" name="T40325" type="STRING"/>
<field number="40326" name="T40326" type="STRING"/>
<field number="40327" name="T40327" type="STRING"/>
<field number="40328" name="T40328" type="STRING"/>
<field number="40329" name="T40329" type="STRING"/>
<field number="40330" name="T40330" type="STRING"/>
<field number="40331" name="T40331" type="STRING"/>
<field number="40332" name="T40332" type="STRING"/>
<field number="40333" name="T40333" type="STRING"/>
<field number="40334" name="T40334" type="STRING"/>
<field number="40335" name="T40335" type="STRING"/>
<field number="40336" name="T40336" type="STRING"/>
<field number="40337" name="T40337" type="STRING"/>
<field number="40338" name="T40338" type="STRING"/>
<field number="40339" name="T40339" type="STRING"/>
<field number="40340" name="T40340" type="STRING"/>
<field number="40341" name="T40341" type="STRING"/>
<field number="40342" name="T40342" type="STRING"/>
<field number="40343" name="T40343" type="STRING"/>
<field number="40344" name="T40344" type="STRING"/>
<field number="40345" name="T40345" type="STRING"/>
<field number="40346" name="T40346" type="STRING"/>
<field number="40347" name="T40347" type="STRING"/>
<field number="40348" name="T40348" type="STRING"/>
<field number="40349" name="T40349" type="STRING"/>
<field number="40350" name="T40350" type="STRING"/>
<field number="40351" name="T40351" type="STRING"/>
<field number="40352" name="T40352" type="STRING"/>
<field number="40353" name="T40353" type="STRING"/>
<field number="40354" name="T40354" type="STRING"/>
<field number="40355" name="T40355" type="STRING"/>
<field number="40356" name="T40356" type="STRING"/>
<field number="40357" name="T40357" type="STRING"/>
<field number="40358" name="T40358" type="STRING"/>
<field number="40359" name="T40359" type="STRING"/>
<field number="40360" name="T40360" type="STRING"/>
<field number="40361" name="T40361" type="STRING"/>
<field number="40362" name="T40362" type="STRING"/>
<field number="40363" name="T40363" type="STRING"/>
<field number="40364" name="T40364" type="STRING"/>
<field number="40365" name="T40365" type="STRING"/>
<field number="40366" name="T40366" type="STRING"/>
<field number="40367" name="NoT40367" type="NUMINGROUP"/>
<field number="40368" name="T40368" type="STRING"/>
<field number="40369" name="T40369" type="STRING"/>
<field number="40370" name="T40370" type="STRING"/>
<field number="40371" name="T40371" type="STRING"/>
<field number="40372" name="T40372" type="STRING"/>
<field number="40373" name="T40373" type="STRING"/>
<field number="40374" name="NoT40374" type="NUMINGROUP"/>
<field number="40375" name="T40375" type="STRING"/>
<field number="40376" name="T40376" type="STRING"/>
<field number="40377" name="T40377" type="STRING"/>
<field number="40378" name="T40378" type="STRING"/>
<field number="40379" name="T40379" type="STRING"/>
<field number="40380" name="T40380" type="STRING"/>
<field number="40381" name="T40381" type="STRING"/>
<field number="40382" name="T40382" type="STRING"/>
<field number="40383" name="T40383" type="STRING"/>
<field number="40384" name="T40384" type="STRING"/>
<field number="40385" name="T40385" type="STRING"/>
<field number="40386" name="T40386" type="STRING"/>
<field number="40387" name="T40387" type="STRING"/>
<field number="40388" name="T40388" type="STRING"/>
<field number="40389" name="T40389" type="STRING"/>
<field number="40390" name="T40390" type="STRING"/>
<field number="40391" name="T40391" type="STRING"/>
<field number="40392" name="T40392" type="STRING"/>
<field number="40393" name="T40393" type="STRING"/>
<field number="40394" name="T40394" type="STRING"/>
<field number="40395" name="T40395" type="STRING"/>
<field number="40396" name="T40396" type="STRING"/>
<field number="40397" name="T40397" type="STRING"/>
<field number="40398" name="T40398" type="STRING"/>
<field number="40399" name="T40399" type="STRING"/>
<field number="40400" name="T40400" type="STRING"/>
<field number="40401" name="T40401" type="STRING"/>
<field number="40402" name="T40402" type="STRING"/>
<field number="40403" name="T40403" type="STRING"/>
<field number="40404" name="T40404" type="STRING"/>
<field number="40405" name="T40405" type="STRING"/>
<field number="40406" name="T40406" type="STRING"/>
<field number="40407" name="T40407" type="STRING"/>
<field number="40408" name="T40408" type="STRING"/>
<field number="40409" name="T40409" type="STRING"/>
<field number="40410" name="T40410" type="STRING"/>
<field number="40411" name="T40411" type="STRING"/>
<field number="40412" name="T40412" type="STRING"/>
<field number="40413" name="T40413" type="STRING"/>
<field number="40414" name="NoT40414" type="NUMINGROUP"/>
<field number="40415" name="T40415" type="STRING"/>
<field number="40416" name="T40416" type="STRING"/>
<field number="40417" name="T40417" type="STRING"/>
<field number="40418" name="NoT40418" type="NUMINGROUP"/>
<field number="40419" name="T40419" type="STRING"/>
<field number="40420" name="T40420" type="STRING"/>
<field number="40421" name="T40421" type="STRING"/>
<field number="40422" name="T40422" type="STRING"/>
<field number="40423" name="T40423" type="STRING"/>
<field number="40424" name="T40424" type="STRING"/>
<field number="40425" name="T40425" type="STRING"/>
<field number="40426" name="T40426" type="STRING"/>
<field number="40427" name="T40427" type="STRING"/>
<field number="40428" name="T40428" type="STRING"/>
<field number="40429" name="T40429" type="STRING"/>
<field number="40430" name="T40430" type="STRING"/>
<field number="40431" name="T40431" type="STRING"/>
<field number="40432" name="T40432" type="STRING"/>
<field number="40433" name="T40433" type="STRING"/>
<field number="40434" name="T40434" type="STRING"/>
<field number="40435" name="T40435" type="STRING"/>
<field number="40436" name="T40436" type="STRING"/>
<field number="40437" name="T40437" type="STRING"/>
<field number="40438" name="T40438" type="STRING"/>
<field number="40439" name="T40439" type="STRING"/>
<field number="40440" name="T40440" type="STRING"/>
<field number="40441" name="T40441" type="STRING"/>
<field number="40442" name="T40442" type="STRING"/>
<field number="40443" name="T40443" type="STRING"/>
<field number="40444" name="T40444" type="STRING"/>
<field number="40445" name="T40445" type="STRING"/>
<field number="40446" name="T40446" type="STRING"/>
<field number="40447" name="T40447" type="STRING"/>
<field number="40448" name="NoT40448" type="NUMINGROUP"/>
<field number="40449" name="T40449" type="STRING"/>
<field number="40450" name="T40450" type="STRING"/>
<field number="40451" name="T40451" type="STRING"/>
<field number="40452" name="T40452" type="STRING"/>
<field number="40453" name="T40453" type="STRING"/>
<field number="40454" name="T40454" type="STRING"/>
<field number="40455" name="T40455" type="STRING"/>
<field number="40456" name="T40456" type="STRING"/>
<field number="40457" name="T40457" type="STRING"/>
<field number="40458" name="T40458" type="STRING"/>
<field number="40459" name="T40459" type="STRING"/>
<field number="40460" name="T40460" type="STRING"/>
<field number="40461" name="T40461" type="STRING"/>
<field number="40462" name="T40462" type="STRING"/>
<field number="40463" name="T40463" type="STRING"/>
<field number="40464" name="T40464" type="STRING"/>
<field number="40465" name="T40465" type="STRING"/>
<field number="40466" name="T40466" type="STRING"/>
<field number="40467" name="T40467" type="STRING"/>
<field number="40468" name="T40468" type="STRING"/>
<field number="40469" name="T40469" type="STRING"/>
<field number="40470" name="T40470" type="STRING"/>
<field number="40471" name="T40471" type="STRING"/>
<field number="40472" name="T40472" type="STRING"/>
<field number="40473" name="NoT40473" type="NUMINGROUP"/>
<field number="40474" name="T40474" type="STRING"/>
<field number="40475" name="T40475" type="STRING"/>
<field number="40476" name="T40476" type="STRING"/>
<field number="40477" name="T40477" type="STRING"/>
<field number="40478" name="T40478" type="STRING"/>
<field number="40479" name="T40479" type="STRING"/>
<field number="40480" name="T40480" type="STRING"/>
<field number="40481" name="T40481" type="STRING"/>
<field number="40482" name="T40482" type="STRING"/>
<field number="40483" name="T40483" type="STRING"/>
<field number="40484" name="T40484" type="STRING"/>
<field number="40485" name="T40485" type="STRING"/>
<field number="40486" name="T40486" type="STRING"/>
<field number="40487" name="T40487" type="STRING"/>
<field number="40488" name="T40488" type="STRING"/>
<field number="40489" name="T40489" type="STRING"/>
<field number="40490" name="T40490" type="STRING"/>
<field number="40491" name="T40491" type="STRING"/>
<field number="40492" name="T40492" type="STRING"/>
<field number="40493" name="T40493" type="STRING"/>
<field number="40494" name="T40494" type="STRING"/>
<field number="40495" name="NoT40495" type="NUMINGROUP"/>
<field number="40496" name="T40496" type="STRING"/>
<field number="40497" name="T40497" type="STRING"/>
<field number="40498" name="T40498" type="STRING"/>
<field number="40499" name="T40499" type="STRING"/>
<field number="40500" name="T40500" type="STRING"/>
<field number="40501" name="T40501" type="STRING"/>
<field number="40502" name="T40502" type="STRING"/>
<field number="40503" name="T40503" type="STRING"/>
<field number="40504" name="T40504" type="STRING"/>
<field number="40505" name="T40505" type="STRING"/>
<field number="40506" name="T40506" type="STRING"/>
<field number="40507" name="T40507" type="STRING"/>
<field number="40508" name="T40508" type="STRING"/>
<field number="40509" name="T40509" type="STRING"/>
<field number="40510" name="T40510" type="STRING"/>
<field number="40511" name="T40511" type="STRING"/>
<field number="40512" name="T40512" type="STRING"/>
<field number="40513" name="T40513" type="STRING"/>
<field number="40514" name="T40514" type="STRING"/>
<field number="40515" name="T40515" type="STRING"/>
<field number="40516" name="T40516" type="STRING"/>
<field number="40517" name="T40517" type="STRING"/>
<field number="40518" name="T40518" type="STRING"/>
<field number="40519" name="T40519" type="STRING"/>
<field number="40520" name="T40520" type="STRING"/>
<field number="40521" name="T40521" type="STRING"/>
<field number="40522" name="T40522" type="STRING"/>
<field number="40523" name="T40523" type="STRING"/>
<field number="40524" name="T40524" type="STRING"/>
<field number="40525" name="T40525" type="STRING"/>
<field number="40526" name="T40526" type="STRING"/>
<field number="40527" name="T40527" type="STRING"/>
<field number="40528" name="T40528" type="STRING"/>
<field number="40529" name="T40529" type="STRING"/>
<field number="40530" name="T40530" type="STRING"/>
<field number="40531" name="T40531" type="STRING"/>
<field number="40532" name="T40532" type="STRING"/>
<field number="40533" name="NoT40533" type="NUMINGROUP"/>
<field number="40534" name="T40534" type="STRING"/>
<field number="40535" name="T40535" type="STRING"/>
<field number="40536" name="T40536" type="STRING"/>
<field number="40537" name="NoT40537" type="NUMINGROUP"/>
<field number="40538" name="T40538" type="STRING"/>
<field number="40539" name="T40539" type="STRING"/>
<field number="40540" name="NoT40540" type="NUMINGROUP"/>
<field number="40541" name="T40541" type="STRING"/>
<field number="40542" name="T40542" type="STRING"/>
<field number="40543" name="T40543" type="STRING"/>
<field number="40544" name="T40544" type="STRING"/>
<field number="40545" name="T40545" type="STRING"/>
<field number="40546" name="T40546" type="STRING"/>
<field number="40547" name="T40547" type="STRING"/>
<field number="40548" name="T40548" type="STRING"/>
<field number="40549" name="T40549" type="STRING"/>
<field number="40550" name="T40550" type="STRING"/>
<field number="40551" name="T40551" type="STRING"/>
<field number="40552" name="T40552" type="STRING"/>
<field number="40553" name="T40553" type="STRING"/>
<field number="40554" name="T40554" type="STRING"/>
<field number="40555" name="T40555" type="STRING"/>
<field number="40556" name="T40556" type="STRING"/>
<field number="40557" name="T40557" type="STRING"/>
<field number="40558" name="T40558" type="STRING"/>
<field number="40559" name="T40559" type="STRING"/>
<field number="40560" name="T40560" type="STRING"/>
<field number="40561" name="T40561" type="STRING"/>
<field number="40562" name="T40562" type="STRING"/>
<field number="40563" name="T40563" type="STRING"/>
<field number="40564" name="T40564" type="STRING"/>
<field number="40565" name="T40565" type="STRING"/>
<field number="40566" name="T40566" type="STRING"/>
<field number="40567" name="T40567" type="STRING"/>
<field number="40568" name="T40568" type="STRING"/>
<field number="40569" name="T40569" type="STRING"/>
<field number="40570" name="T40570" type="STRING"/>
<field number="40571" name="T40571" type="STRING"/>
<field number="40572" name="T40572" type="STRING"/>
<field number="40573" name="T40573" type="STRING"/>
<field number="40574" name="T40574" type="STRING"/>
<field number="40575" name="T40575" type="STRING"/>
<field number="40576" name="T40576" type="STRING"/>
<field number="40577" name="T40577" type="STRING"/>
<field number="40578" name="T40578" type="STRING"/>
<field number="40579" name="T40579" type="STRING"/>
<field number="40580" name="T40580" type="STRING"/>
<field number="40581" name="T40581" type="STRING"/>
<field number="40582" name="T40582" type="STRING"/>
<field number="40583" name="T40583" type="STRING"/>
<field number="40584" name="T40584" type="STRING"/>
<field number="40585" name="T40585" type="STRING"/>
<field number="40586" name="T40586" type="STRING"/>
<field number="40587" name="T40587" type="STRING"/>
<field number="40588" name="T40588" type="STRING"/>
<field number="40589" name="T40589" type="STRING"/>
<field number="40590" name="T40590" type="STRING"/>
<field number="40591" name="T40591" type="STRING"/>
<field number="40592" name="T40592" type="STRING"/>
<field number="40593" name="T40593" type="STRING"/>
<field number="40594" name="T40594" type="STRING"/>
<field number="40595" name="T40595" type="STRING"/>
<field number="40596" name="T40596" type="STRING"/>
<field number="40597" name="T40597" type="STRING"/>
<field number="40598" name="T40598" type="STRING"/>
<field number="40599" name="T40599" type="STRING"/>
<field number="40600" name="T40600" type="STRING"/>
<field number="40601" name="T40601" type="STRING"/>
<field number="40602" name="T40602" type="STRING"/>
<field number="40603" name="T40603" type="STRING"/>
<field number="40604" name="T40604" type="STRING"/>
<field number="40605" name="T40605" type="STRING"/>
<field number="40606" name="T40606" type="STRING"/>
<field number="40607" name="T40607" type="STRING"/>
<field number="40608" name="T40608" type="STRING"/>
<field number="40609" name="T40609" type="STRING"/>
<field number="40610" name="T40610" type="STRING"/>
<field number="40611" name="T40611" type="STRING"/>
<field number="40612" name="T40612" type="STRING"/>
<field number="40613" name="T40613" type="STRING"/>
<field number="40614" name="T40614" type="STRING"/>
<field number="40615" name="T40615" type="STRING"/>
<field number="40616" name="T40616" type="STRING"/>
<field number="40617" name="T40617" type="STRING"/>
<field number="40618" name="T40618" type="STRING"/>
<field number="40619" name="T40619" type="STRING"/>
<field number="40620" name="T40620" type="STRING"/>
<field number="40621" name="T40621" type="STRING"/>
<field number="40622" name="T40622" type="STRING"/>
<field number="40623" name="T40623" type="STRING"/>
<field number="40624" name="T40624" type="STRING"/>
<field number="40625" name="T40625" type="STRING"/>
<field number="40626" name="T40626" type="STRING"/>
<field number="40627" name="T40627" type="STRING"/>
<field number="40628" name="T40628" type="STRING"/>
<field number="40629" name="T40629" type="STRING"/>
<field number="40630" name="T40630" type="STRING"/>
<field number="40631" name="T40631" type="STRING"/>
<field number="40632" name="T40632" type="STRING"/>
<field number="40633" name="T40633" type="STRING"/>
<field number="40634" name="T40634" type="STRING"/>
<field number="40635" name="T40635" type="STRING"/>
<field number="40636" name="T40636" type="STRING"/>
<field number="40637" name="T40637" type="STRING"/>
<field number="40638" name="T40638" type="STRING"/>
<field number="40639" name="T40639" type="STRING"/>
<field number="40640" name="T40640" type="STRING"/>
<field number="40641" name="T40641" type="STRING"/>
<field number="40642" name="T40642" type="STRING"/>
<field number="40643" name="T40643" type="STRING"/>
<field number="40644" name="T40644" type="STRING"/>
<field number="40645" name="T40645" type="STRING"/>
<field number="40646" name="T40646" type="STRING"/>
<field number="40647" name="T40647" type="STRING"/>
<field number="40648" name="T40648" type="STRING"/>
<field number="40649" name="T40649" type="STRING"/>
<field number="40650" name="T40650" type="STRING"/>
<field number="40651" name="T40651" type="STRING"/>
<field number="40652" name="T40652" type="STRING"/>
<field number="40653" name="T40653" type="STRING"/>
<field number="40654" name="T40654" type="STRING"/>
<field number="40655" name="T40655" type="STRING"/>
<field number="40656" name="NoT40656" type="NUMINGROUP"/>
<field number="40657" name="T40657" type="STRING"/>
<field number="40658" name="T40658" type="STRING"/>
<field number="40659" name="NoT40659" type="NUMINGROUP"/>
<field number="40660" name="T40660" type="STRING"/>
<field number="40661" name="T40661" type="STRING"/>
<field number="40662" name="T40662" type="STRING"/>
<field number="40663" name="T40663" type="STRING"/>
<field number="40664" name="NoT40664" type="NUMINGROUP"/>
<field number="40665" name="T40665" type="STRING"/>
<field number="40666" name="T40666" type="STRING"/>
<field number="40667" name="T40667" type="STRING"/>
<field number="40668" name="T40668" type="STRING"/>
<field number="40669" name="T40669" type="STRING"/>
<field number="40670" name="T40670" type="STRING"/>
<field number="40671" name="T40671" type="STRING"/>
<field number="40672" name="T40672" type="STRING"/>
<field number="40673" name="T40673" type="STRING"/>
<field number="40674" name="T40674" type="STRING"/>
<field number="40675" name="T40675" type="STRING"/>
<field number="40676" name="T40676" type="STRING"/>
<field number="40677" name="T40677" type="STRING"/>
<field number="40678" name="T40678" type="STRING"/>
<field number="40679" name="T40679" type="STRING"/>
<field number="40680" name="T40680" type="STRING"/>
<field number="40681" name="T40681" type="STRING"/>
<field number="40682" name="T40682" type="STRING"/>
<field number="40683" name="T40683" type="STRING"/>
<field number="40684" name="T40684" type="STRING"/>
<field number="40685" name="T40685" type="STRING"/>
<field number="40686" name="T40686" type="STRING"/>
<field number="40687" name="T40687" type="STRING"/>
<field number="40688" name="T40688" type="STRING"/>
<field number="40689" name="T40689" type="STRING"/>
<field number="40690" name="T40690" type="STRING"/>
<field number="40691" name="T40691" type="STRING"/>
<field number="40692" name="T40692" type="STRING"/>
<field number="40693" name="T40693" type="STRING"/>
<field number="40694" name="T40694" type="STRING"/>
<field number="40695" name="T40695" type="STRING"/>
<field number="40696" name="T40696" type="STRING"/>
<field number="40697" name="T40697" type="STRING"/>
<field number="40698" name="T40698" type="STRING"/>
<field number="40699" name="T40699" type="STRING"/>
<field number="40700" name="T40700" type="STRING"/>
<field number="40701" name="T40701" type="STRING"/>
<field number="40702" name="T40702" type="STRING"/>
<field number="40703" name="T40703" type="STRING"/>
<field number="40704" name="NoT40704" type="NUMINGROUP"/>
<field number="40705" name="T40705" type="STRING"/>
<field number="40706" name="T40706" type="STRING"/>
<field number="40707" name="T40707" type="STRING"/>
<field number="40708" name="NoT40708" type="NUMINGROUP"/>
<field number="40709" name="T40709" type="STRING"/>
<field number="40710" name="T40710" type="STRING"/>
<field number="40711" name="T40711" type="STRING"/>
<field number="40712" name="T40712" type="STRING"/>
<field number="40713" name="T40713" type="STRING"/>
<field number="40714" name="T40714" type="STRING"/>
<field number="40715" name="T40715" type="STRING"/>
<field number="40716" name="T40716" type="STRING"/>
<field number="40717" name="T40717" type="STRING"/>
<field number="40718" name="T40718" type="STRING"/>
<field number="40719" name="T40719" type="STRING"/>
<field number="40720" name="T40720" type="STRING"/>
<field number="40721" name="T40721" type="STRING"/>
<field number="40722" name="T40722" type="STRING"/>
<field number="40723" name="T40723" type="STRING"/>
<field number="40724" name="T40724" type="STRING"/>
<field number="40725" name="T40725" type="STRING"/>
<field number="40726" name="T40726" type="STRING"/>
<field number="40727" name="T40727" type="STRING"/>
<field number="40728" name="T40728" type="STRING"/>
<field number="40729" name="T40729" type="STRING"/>
<field number="40730" name="T40730" type="STRING"/>
<field number="40731" name="T40731" type="STRING"/>
<field number="40732" name="T40732" type="STRING"/>
<field number="40733" name="T40733" type="STRING"/>
<field number="40734" name="T40734" type="STRING"/>
<field number="40735" name="T40735" type="STRING"/>
<field number="40736" name="T40736" type="STRING"/>
<field number="40737" name="T40737" type="STRING"/>
<field number="40738" name="T40738" type="STRING"/>
<field number="40739" name="T40739" type="STRING"/>
<field number="40740" name="T40740" type="STRING"/>
<field number="40741" name="T40741" type="STRING"/>
<field number="40742" name="T40742" type="STRING"/>
<field number="40743" name="T40743" type="STRING"/>
<field number="40744" name="T40744" type="STRING"/>
<field number="40745" name="T40745" type="STRING"/>
<field number="40746" name="T40746" type="STRING"/>
<field number="40747" name="T40747" type="STRING"/>
<field number="40748" name="T40748" type="STRING"/>
<field number="40749" name="T40749" type="STRING"/>
<field number="40750" name="T40750" type="STRING"/>
<field number="40751" name="T40751" type="STRING"/>
<field number="40752" name="T40752" type="STRING"/>
<field number="40753" name="T40753" type="STRING"/>
<field number="40754" name="T40754" type="STRING"/>
<field number="40755" name="T40755" type="STRING"/>
<field number="40756" name="T40756" type="STRING"/>
<field number="40757" name="T40757" type="STRING"/>
<field number="40758" name="T40758" type="STRING"/>
<field number="40759" name="T40759" type="STRING"/>
<field number="40760" name="T40760" type="STRING"/>
<field number="40761" name="T40761" type="STRING"/>
<field number="40762" name="T40762" type="STRING"/>
<field number="40763" name="T40763" type="STRING"/>
<field number="40764" name="T40764" type="STRING"/>
<field number="40765" name="T40765" type="STRING"/>
<field number="40766" name="T40766" type="STRING"/>
<field number="40767" name="T40767" type="STRING"/>
<field number="40768" name="T40768" type="STRING"/>
<field number="40769" name="T40769" type="STRING"/>
<field number="40770" name="T40770" type="STRING"/>
<field number="40771" name="T40771" type="STRING"/>
<field number="40772" name="T40772" type="STRING"/>
<field number="40773" name="T40773" type="STRING"/>
<field number="40774" name="T40774" type="STRING"/>
<field number="40775" name="T40775" type="STRING"/>
<field number="40776" name="T40776" type="STRING"/>
<field number="40777" name="T40777" type="STRING"/>
<field number="40778" name="T40778" type="STRING"/>
<field number="40779" name="T40779" type="STRING"/>
<field number="40780" name="T40780" type="STRING"/>
<field number="40781" name="T40781" type="STRING"/>
<field number="40782" name="T40782" type="STRING"/>
<field number="40783" name="T40783" type="STRING"/>
<field number="40784" name="T40784" type="STRING"/>
<field number="40785" name="T40785" type="STRING"/>
<field number="40786" name="T40786" type="STRING"/>
<field number="40787" name="T40787" type="STRING"/>
<field number="40788" name="T40788" type="STRING"/>
<field number="40789" name="T40789" type="STRING"/>
<field number="40790" name="T40790" type="STRING"/>
<field number="40791" name="T40791" type="STRING"/>
<field number="40792" name="T40792" type="STRING"/>
<field number="40793" name="T40793" type="STRING"/>
<field number="40794" name="T40794" type="STRING"/>
<field number="40795" name="T40795" type="STRING"/>
<field number="40796" name="T40796" type="STRING"/>
<field number="40797" name="T40797" type="STRING"/>
<field number="40798" name="T40798" type="STRING"/>
<field number="40799" name="T40799" type="STRING"/>
<field number="40800" name="T40800" type="STRING"/>
<field number="40801" name="T40801" type="STRING"/>
<field number="40802" name="T40802" type="STRING"/>
<field number="40803" name="T40803" type="STRING"/>
<field number="40804" name="T40804" type="STRING"/>
<field number="40805" name="T40805" type="STRING"/>
<field number="40806" name="T40806" type="STRING"/>
<field number="40807" name="T40807" type="STRING"/>
<field number="40808" name="T40808" type="STRING"/>
<field number="40809" name="T40809" type="STRING"/>
<field number="40810" name="T40810" type="STRING"/>
<field number="40811" name="T40811" type="STRING"/>
<field number="40812" name="T40812" type="STRING"/>
<field number="40813" name="T40813" type="STRING"/>
<field number="40814" name="T40814" type="STRING"/>
<field number="40815" name="T40815" type="STRING"/>
<field number="40816" name="T40816" type="STRING"/>
<field number="40817" name="T40817" type="STRING"/>
<field number="40818" name="T40818" type="STRING"/>
<field number="40819" name="T40819" type="STRING"/>
<field number="40820" name="T40820" type="STRING"/>
<field number="40821" name="T40821" type="STRING"/>
<field number="40822" name="T40822" type="STRING"/>
<field number="40823" name="T40823" type="STRING"/>
<field number="40824" name="T40824" type="STRING"/>
<field number="40825" name="NoT40825" type="NUMINGROUP"/>
<field number="40826" name="T40826" type="STRING"/>
<field number="40827" name="T40827" type="STRING"/>
<field number="40828" name="NoT40828" type="NUMINGROUP"/>
<field number="40829" name="T40829" type="STRING"/>
<field number="40830" name="T40830" type="STRING"/>
<field number="40831" name="T40831" type="STRING"/>
<field number="40832" name="T40832" type="STRING"/>
<field number="40833" name="T40833" type="STRING"/>
<field number="40834" name="T40834" type="STRING"/>
<field number="40835" name="T40835" type="STRING"/>
<field number="40836" name="T40836" type="STRING"/>
<field number="40837" name="T40837" type="STRING"/>
<field number="40838" name="T40838" type="STRING"/>
<field number="40839" name="T40839" type="STRING"/>
<field number="40840" name="T40840" type="STRING"/>
<field number="40841" name="T40841" type="STRING"/>
<field number="40842" name="T40842" type="STRING"/>
<field number="40843" name="T40843" type="STRING"/>
<field number="40844" name="T40844" type="STRING"/>
<field number="40845" name="T40845" type="STRING"/>
<field number="40846" name="T40846" type="STRING"/>
<field number="40847" name="T40847" type="STRING"/>
<field number="40848" name="T40848" type="STRING"/>
<field number="40849" name="T40849" type="STRING"/>
<field number="40850" name="T40850" type="STRING"/>
<field number="40851" name="T40851" type="STRING"/>
<field number="40852" name="T40852" type="STRING"/>
<field number="40853" name="T40853" type="STRING"/>
<field number="40854" name="T40854" type="STRING"/>
<field number="40855" name="T40855" type="STRING"/>
<field number="40856" name="T40856" type="STRING"/>
<field number="40857" name="T40857" type="STRING"/>
<field number="40858" name="T40858" type="STRING"/>
<field number="40859" name="T40859" type="STRING"/>
<field number="40860" name="T40860" type="STRING"/>
<field number="40861" name="T40861" type="STRING"/>
<field number="40862" name="T40862" type="STRING"/>
<field number="40863" name="T40863" type="STRING"/>
<field number="40864" name="T40864" type="STRING"/>
<field number="40865" name="T40865" type="STRING"/>
<field number="40866" name="T40866" type="STRING"/>
<field number="40867" name="T40867" type="STRING"/>
<field number="40868" name="NoT40868" type="NUMINGROUP"/>
<field number="40869" name="T40869" type="STRING"/>
<field number="40870" name="T40870" type="STRING"/>
<field number="40871" name="T40871" type="STRING"/>
<field number="40872" name="NoT40872" type="NUMINGROUP"/>
<field number="40873" name="T40873" type="STRING"/>
<field number="40874" name="T40874" type="STRING"/>
<field number="40875" name="T40875" type="STRING"/>
<field number="40876" name="T40876" type="STRING"/>
<field number="40877" name="T40877" type="STRING"/>
<field number="40878" name="T40878" type="STRING"/>
<field number="40879" name="T40879" type="STRING"/>
<field number="40880" name="T40880" type="STRING"/>
<field number="40881" name="T40881" type="STRING"/>
<field number="40882" name="T40882" type="STRING"/>
<field number="40883" name="T40883" type="STRING"/>
<field number="40884" name="T40884" type="STRING"/>
<field number="40885" name="T40885" type="STRING"/>
<field number="40886" name="T40886" type="STRING"/>
<field number="40887" name="T40887" type="STRING"/>
<field number="40888" name="T40888" type="STRING"/>
<field number="40889" name="T40889" type="STRING"/>
<field number="40890" name="T40890" type="STRING"/>
<field number="40891" name="T40891" type="STRING"/>
<field number="40892" name="T40892" type="STRING"/>
<field number="40893" name="T40893" type="STRING"/>
<field number="40894" name="T40894" type="STRING"/>
<field number="40895" name="T40895" type="STRING"/>
<field number="40896" name="T40896" type="STRING"/>
<field number="40897" name="T40897" type="STRING"/>
<field number="40898" name="T40898" type="STRING"/>
<field number="40899" name="T40899" type="STRING"/>
<field number="40900" name="T40900" type="STRING"/>
<field number="40901" name="T40901" type="STRING"/>
<field number="40902" name="NoT40902" type="NUMINGROUP"/>
<field number="40903" name="T40903" type="STRING"/>
<field number="40904" name="T40904" type="STRING"/>
<field number="40905" name="T40905" type="STRING"/>
<field number="40906" name="T40906" type="STRING"/>
<field number="40907" name="T40907" type="STRING"/>
<field number="40908" name="T40908" type="STRING"/>
<field number="40909" name="T40909" type="STRING"/>
<field number="40910" name="T40910" type="STRING"/>
<field number="40911" name="T40911" type="STRING"/>
<field number="40912" name="T40912" type="STRING"/>
<field number="40913" name="T40913" type="STRING"/>
<field number="40914" name="T40914" type="STRING"/>
<field number="40915" name="T40915" type="STRING"/>
<field number="40916" name="T40916" type="STRING"/>
<field number="40917" name="T40917" type="STRING"/>
<field number="40918" name="T40918" type="STRING"/>
<field number="40919" name="T40919" type="STRING"/>
<field number="40920" name="T40920" type="STRING"/>
<field number="40921" name="T40921" type="STRING"/>
<field number="40922" name="T40922" type="STRING"/>
<field number="40923" name="NoT40923" type="NUMINGROUP"/>
<field number="40924" name="T40924" type="STRING"/>
<field number="40925" name="T40925" type="STRING"/>
<field number="40926" name="T40926" type="STRING"/>
<field number="40927" name="NoT40927" type="NUMINGROUP"/>
<field number="40928" name="NoT40928" type="NUMINGROUP"/>
<field number="40929" name="NoT40929" type="NUMINGROUP"/>
<field number="40930" name="NoT40930" type="NUMINGROUP"/>
<field number="40931" name="NoT40931" type="NUMINGROUP"/>
<field number="40932" name="NoT40932" type="NUMINGROUP"/>
<field number="40933" name="NoT40933" type="NUMINGROUP"/>
<field number="40934" name="NoT40934" type="NUMINGROUP"/>
<field number="40935" name="NoT40935" type="NUMINGROUP"/>
<field number="40936" name="NoT40936" type="NUMINGROUP"/>
<field number="40937" name="NoT40937" type="NUMINGROUP"/>
<field number="40938" name="NoT40938" type="NUMINGROUP"/>
<field number="40939" name="NoT40939" type="NUMINGROUP"/>
<field number="40940" name="NoT40940" type="NUMINGROUP"/>
<field number="40941" name="NoT40941" type="NUMINGROUP"/>
<field number="40942" name="NoT40942" type="NUMINGROUP"/>
<field number="40943" name="NoT40943" type="NUMINGROUP"/>
<field number="40944" name="NoT40944" type="NUMINGROUP"/>
<field number="40945" name="NoT40945" type="NUMINGROUP"/>
<field number="40946" name="NoT40946" type="NUMINGROUP"/>
<field number="40947" name="NoT40947" type="NUMINGROUP"/>
<field number="40948" name="NoT40948" type="NUMINGROUP"/>
<field number="40949" name="NoT40949" type="NUMINGROUP"/>
<field number="40950" name="NoT40950" type="NUMINGROUP"/>
<field number="40951" name="NoT40951" type="NUMINGROUP"/>
<field number="40952" name="NoT40952" type="NUMINGROUP"/>
<field number="40953" name="NoT40953" type="NUMINGROUP"/>
<field number="40954" name="NoT40954" type="NUMINGROUP"/>
<field number="40955" name="NoT40955" type="NUMINGROUP"/>
<field number="40956" name="NoT40956" type="NUMINGROUP"/>
<field number="40957" name="NoT40957" type="NUMINGROUP"/>
<field number="40958" name="NoT40958" type="NUMINGROUP"/>
<field number="40959" name="NoT40959" type="NUMINGROUP"/>
<field number="40960" name="NoT40960" type="NUMINGROUP"/>
<field number="40961" name="NoT40961" type="NUMINGROUP"/>
<field number="40962" name="NoT40962" type="NUMINGROUP"/>
<field number="40963" name="T40963" type="STRING"/>
<field number="40964" name="T40964" type="STRING"/>
<field number="40965" name="T40965" type="STRING"/>
<field number="40966" name="NoT40966" type="NUMINGROUP"/>
<field number="40967" name="NoT40967" type="NUMINGROUP"/>
<field number="40968" name="NoT40968" type="NUMINGROUP"/>
<field number="40969" name="NoT40969" type="NUMINGROUP"/>
<field number="40970" name="NoT40970" type="NUMINGROUP"/>
<field number="40971" name="NoT40971" type="NUMINGROUP"/>
<field number="40972" name="NoT40972" type="NUMINGROUP"/>
<field number="40973" name="NoT40973" type="NUMINGROUP"/>
<field number="40974" name="NoT40974" type="NUMINGROUP"/>
<field number="40975" name="NoT40975" type="NUMINGROUP"/>
<field number="40976" name="NoT40976" type="NUMINGROUP"/>
<field number="40977" name="NoT40977" type="NUMINGROUP"/>
<field number="40978" name="T40978" type="LENGTH"/>
<field number="40979" name="T40979" type="DATA"/>
<field number="40980" name="T40980" type="LENGTH"/>
<field number="40981" name="T40981" type="DATA"/>
<field number="40982" name="T40982" type="LENGTH"/>
<field number="40983" name="T40983" type="DATA"/>
<field number="40984" name="T40984" type="LENGTH"/>
<field number="40985" name="T40985" type="DATA"/>
<field number="40986" name="T40986" type="LENGTH"/>
<field number="40987" name="T40987" type="DATA"/>
<field number="40988" name="T40988" type="LENGTH"/>
<field number="40989" name="T40989" type="DATA"/>
<field number="40990" name="T40990" type="STRING"/>
<field number="40991" name="T40991" type="STRING"/>
<field number="40992" name="T40992" type="STRING"/>
<field number="40993" name="T40993" type="STRING"/>
<field number="40994" name="NoT40994" type="NUMINGROUP"/>
<field number="40995" name="T40995" type="STRING"/>
<field number="40996" name="T40996" type="STRING"/>
<field number="40997" name="NoT40997" type="NUMINGROUP"/>
<field number="40998" name="T40998" type="STRING"/>
<field number="40999" name="T40999" type="STRING"/>
<field number="41000" name="T41000" type="STRING"/>
<field number="41001" name="T41001" type="STRING"/>
<field number="41002" name="T41002" type="STRING"/>
<field number="41003" name="T41003" type="STRING"/>
<field number="41004" name="T41004" type="STRING"/>
<field number="41005" name="NoT41005" type="NUMINGROUP"/>
<field number="41006" name="T41006" type="STRING"/>
<field number="41007" name="NoT41007" type="NUMINGROUP"/>
<field number="41008" name="T41008" type="STRING"/>
<field number="41009" name="T41009" type="STRING"/>
<field number="41010" name="NoT41010" type="NUMINGROUP"/>
<field number="41011" name="T41011" type="STRING"/>
<field number="41012" name="T41012" type="STRING"/>
<field number="41013" name="NoT41013" type="NUMINGROUP"/>
<field number="41014" name="T41014" type="STRING"/>
<field number="41015" name="T41015" type="STRING"/>
<field number="41016" name="T41016" type="STRING"/>
<field number="41017" name="T41017" type="STRING"/>
<field number="41018" name="NoT41018" type="NUMINGROUP"/>
<field number="41019" name="T41019" type="STRING"/>
<field number="41020" name="T41020" type="STRING"/>
<field number="41021" name="T41021" type="STRING"/>
<field number="41022" name="T41022" type="STRING"/>
<field number="41023" name="T41023" type="STRING"/>
<field number="41024" name="T41024" type="STRING"/>
<field number="41025" name="T41025" type="STRING"/>
<field number="41026" name="T41026" type="STRING"/>
<field number="41027" name="T41027" type="STRING"/>
<field number="41028" name="T41028" type="STRING"/>
<field number="41029" name="NoT41029" type="NUMINGROUP"/>
<field number="41030" name="T41030" type="STRING"/>
<field number="41031" name="NoT41031" type="NUMINGROUP"/>
<field number="41032" name="T41032" type="STRING"/>
<field number="41033" name="T41033" type="STRING"/>
<field number="41034" name="T41034" type="STRING"/>
<field number="41035" name="T41035" type="STRING"/>
<field number="41036" name="T41036" type="STRING"/>
<field number="41037" name="NoT41037" type="NUMINGROUP"/>
<field number="41038" name="T41038" type="STRING"/>
<field number="41039" name="T41039" type="STRING"/>
<field number="41040" name="T41040" type="STRING"/>
<field number="41041" name="T41041" type="STRING"/>
<field number="41042" name="T41042" type="STRING"/>
<field number="41043" name="T41043" type="STRING"/>
<field number="41044" name="T41044" type="STRING"/>
<field number="41045" name="T41045" type="STRING"/>
<field number="41046" name="T41046" type="STRING"/>
<field number="41047" name="T41047" type="STRING"/>
<field number="41048" name="T41048" type="STRING"/>
<field number="41049" name="T41049" type="STRING"/>
<field number="41050" name="T41050" type="STRING"/>
<field number="41051" name="NoT41051" type="NUMINGROUP"/>
<field number="41052" name="T41052" type="STRING"/>
<field number="41053" name="T41053" type="STRING"/>
<field number="41054" name="NoT41054" type="NUMINGROUP"/>
<field number="41055" name="T41055" type="STRING"/>
<field number="41056" name="T41056" type="STRING"/>
<field number="41057" name="T41057" type="STRING"/>
<field number="41058" name="T41058" type="STRING"/>
<field number="41059" name="T41059" type="STRING"/>
<field number="41060" name="T41060" type="STRING"/>
<field number="41061" name="T41061" type="STRING"/>
<field number="41062" name="T41062" type="STRING"/>
<field number="41063" name="T41063" type="STRING"/>
<field number="41064" name="T41064" type="STRING"/>
<field number="41065" name="T41065" type="STRING"/>
<field number="41066" name="T41066" type="STRING"/>
<field number="41067" name="T41067" type="STRING"/>
<field number="41068" name="T41068" type="STRING"/>
<field number="41069" name="T41069" type="STRING"/>
<field number="41070" name="T41070" type="STRING"/>
<field number="41071" name="T41071" type="STRING"/>
<field number="41072" name="T41072" type="STRING"/>
<field number="41073" name="T41073" type="STRING"/>
<field number="41074" name="T41074" type="STRING"/>
<field number="41075" name="T41075" type="STRING"/>
<field number="41076" name="T41076" type="STRING"/>
<field number="41077" name="T41077" type="STRING"/>
<field number="41078" name="T41078" type="STRING"/>
<field number="41079" name="T41079" type="STRING"/>
<field number="41080" name="T41080" type="STRING"/>
<field number="41081" name="NoT41081" type="NUMINGROUP"/>
<field number="41082" name="T41082" type="STRING"/>
<field number="41083" name="T41083" type="LENGTH"/>
<field number="41084" name="T41084" type="DATA"/>
<field number="41085" name="NoT41085" type="NUMINGROUP"/>
<field number="41086" name="T41086" type="STRING"/>
<field number="41087" name="T41087" type="STRING"/>
<field number="41088" name="T41088" type="STRING"/>
<field number="41089" name="T41089" type="STRING"/>
<field number="41090" name="T41090" type="STRING"/>
<field number="41091" name="T41091" type="STRING"/>
<field number="41092" name="NoT41092" type="NUMINGROUP"/>
<field number="41093" name="T41093" type="STRING"/>
<field number="41094" name="NoT41094" type="NUMINGROUP"/>
<field number="41095" name="T41095" type="STRING"/>
<field number="41096" name="NoT41096" type="NUMINGROUP"/>
<field number="41097" name="T41097" type="STRING"/>
<field number="41098" name="T41098" type="STRING"/>
<field number="41099" name="T41099" type="STRING"/>
<field number="41100" name="T41100" type="STRING"/>
<field number="41101" name="T41101" type="LENGTH"/>
<field number="41102" name="T41102" type="DATA"/>
<field number="41103" name="T41103" type="STRING"/>
<field number="41104" name="T41104" type="STRING"/>
<field number="41105" name="T41105" type="STRING"/>
<field number="41106" name="T41106" type="STRING"/>
<field number="41107" name="T41107" type="LENGTH"/>
<field number="41108" name="T41108" type="DATA"/>
<field number="41109" name="T41109" type="STRING"/>
<field number="41110" name="T41110" type="STRING"/>
<field number="41111" name="T41111" type="STRING"/>
<field number="41112" name="T41112" type="STRING"/>
<field number="41113" name="T41113" type="STRING"/>
<field number="41114" name="T41114" type="STRING"/>
<field number="41115" name="T41115" type="STRING"/>
<field number="41116" name="NoT41116" type="NUMINGROUP"/>
<field number="41117" name="T41117" type="STRING"/>
<field number="41118" name="T41118" type="STRING"/>
<field number="41119" name="T41119" type="STRING"/>
<field number="41120" name="T41120" type="STRING"/>
<field number="41121" name="T41121" type="STRING"/>
<field number="41122" name="T41122" type="STRING"/>
<field number="41123" name="T41123" type="STRING"/>
<field number="41124" name="T41124" type="STRING"/>
<field number="41125" name="T41125" type="STRING"/>
<field number="41126" name="T41126" type="STRING"/>
<field number="41127" name="T41127" type="STRING"/>
<field number="41128" name="T41128" type="STRING"/>
<field number="41129" name="T41129" type="STRING"/>
<field number="41130" name="T41130" type="STRING"/>
<field number="41131" name="T41131" type="STRING"/>
<field number="41132" name="T41132" type="STRING"/>
<field number="41133" name="T41133" type="STRING"/>
<field number="41134" name="T41134" type="STRING"/>
<field number="41135" name="T41135" type="STRING"/>
<field number="41136" name="T41136" type="STRING"/>
<field number="41137" name="NoT41137" type="NUMINGROUP"/>
<field number="41138" name="T41138" type="STRING"/>
<field number="41139" name="T41139" type="STRING"/>
<field number="41140" name="NoT41140" type="NUMINGROUP"/>
<field number="41141" name="T41141" type="STRING"/>
<field number="41142" name="T41142" type="STRING"/>
<field number="41143" name="T41143" type="STRING"/>
<field number="41144" name="T41144" type="STRING"/>
<field number="41145" name="T41145" type="STRING"/>
<field number="41146" name="T41146" type="STRING"/>
<field number="41147" name="T41147" type="STRING"/>
<field number="41148" name="T41148" type="STRING"/>
<field number="41149" name="T41149" type="STRING"/>
<field number="41150" name="T41150" type="STRING"/>
<field number="41151" name="T41151" type="STRING"/>
<field number="41152" name="NoT41152" type="NUMINGROUP"/>
<field number="41153" name="T41153" type="STRING"/>
<field number="41154" name="T41154" type="STRING"/>
<field number="41155" name="T41155" type="STRING"/>
<field number="41156" name="T41156" type="STRING"/>
<field number="41157" name="T41157" type="STRING"/>
<field number="41158" name="T41158" type="STRING"/>
<field number="41159" name="T41159" type="STRING"/>
<field number="41160" name="T41160" type="STRING"/>
<field number="41161" name="NoT41161" type="NUMINGROUP"/>
<field number="41162" name="T41162" type="STRING"/>
<field number="41163" name="T41163" type="STRING"/>
<field number="41164" name="T41164" type="STRING"/>
<field number="41165" name="T41165" type="STRING"/>
<field number="41166" name="T41166" type="STRING"/>
<field number="41167" name="T41167" type="STRING"/>
<field number="41168" name="T41168" type="STRING"/>
<field number="41169" name="T41169" type="STRING"/>
<field number="41170" name="T41170" type="STRING"/>
<field number="41171" name="T41171" type="STRING"/>
<field number="41172" name="T41172" type="STRING"/>
<field number="41173" name="T41173" type="STRING"/>
<field number="41174" name="T41174" type="STRING"/>
<field number="41175" name="T41175" type="STRING"/>
<field number="41176" name="T41176" type="STRING"/>
<field number="41177" name="T41177" type="STRING"/>
<field number="41178" name="T41178" type="STRING"/>
<field number="41179" name="T41179" type="STRING"/>
<field number="41180" name="T41180" type="STRING"/>
<field number="41181" name="T41181" type="STRING"/>
<field number="41182" name="T41182" type="STRING"/>
<field number="41183" name="T41183" type="STRING"/>
<field number="41184" name="T41184" type="STRING"/>
<field number="41185" name="T41185" type="STRING"/>
<field number="41186" name="T41186" type="STRING"/>
<field number="41187" name="T41187" type="STRING"/>
<field number="41188" name="T41188" type="STRING"/>
<field number="41189" name="T41189" type="STRING"/>
<field number="41190" name="T41190" type="STRING"/>
<field number="41191" name="T41191" type="STRING"/>
<field number="41192" name="NoT41192" type="NUMINGROUP"/>
<field number="41193" name="T41193" type="STRING"/>
<field number="41194" name="T41194" type="STRING"/>
<field number="41195" name="T41195" type="STRING"/>
<field number="41196" name="T41196" type="STRING"/>
<field number="41197" name="T41197" type="STRING"/>
<field number="41198" name="T41198" type="STRING"/>
<field number="41199" name="T41199" type="STRING"/>
<field number="41200" name="T41200" type="STRING"/>
<field number="41201" name="T41201" type="STRING"/>
<field number="41202" name="T41202" type="STRING"/>
<field number="41203" name="T41203" type="STRING"/>
<field number="41204" name="T41204" type="STRING"/>
<field number="41205" name="T41205" type="STRING"/>
<field number="41206" name="T41206" type="STRING"/>
<field number="41207" name="T41207" type="STRING"/>
<field number="41208" name="T41208" type="STRING"/>
<field number="41209" name="T41209" type="STRING"/>
<field number="41210" name="T41210" type="STRING"/>
<field number="41211" name="T41211" type="STRING"/>
<field number="41212" name="T41212" type="STRING"/>
<field number="41213" name="T41213" type="STRING"/>
<field number="41214" name="T41214" type="STRING"/>
<field number="41215" name="T41215" type="STRING"/>
<field number="41216" name="T41216" type="STRING"/>
<field number="41217" name="T41217" type="STRING"/>
<field number="41218" name="T41218" type="STRING"/>
<field number="41219" name="T41219" type="STRING"/>
<field number="41220" name="NoT41220" type="NUMINGROUP"/>
<field number="41221" name="T41221" type="STRING"/>
<field number="41222" name="T41222" type="STRING"/>
<field number="41223" name="T41223" type="STRING"/>
<field number="41224" name="NoT41224" type="NUMINGROUP"/>
<field number="41225" name="T41225" type="STRING"/>
<field number="41226" name="T41226" type="STRING"/>
<field number="41227" name="NoT41227" type="NUMINGROUP"/>
<field number="41228" name="T41228" type="STRING"/>
<field number="41229" name="T41229" type="STRING"/>
<field number="41230" name="NoT41230" type="NUMINGROUP"/>
<field number="41231" name="T41231" type="STRING"/>
<field number="41232" name="T41232" type="STRING"/>
<field number="41233" name="T41233" type="STRING"/>
<field number="41234" name="T41234" type="STRING"/>
<field number="41235" name="T41235" type="STRING"/>
<field number="41236" name="T41236" type="STRING"/>
<field number="41237" name="NoT41237" type="NUMINGROUP"/>
<field number="41238" name="T41238" type="STRING"/>
<field number="41239" name="T41239" type="STRING"/>
<field number="41240" name="T41240" type="STRING"/>
<field number="41241" name="NoT41241" type="NUMINGROUP"/>
<field number="41242" name="T41242" type="STRING"/>
<field number="41243" name="T41243" type="STRING"/>
<field number="41244" name="T41244" type="STRING"/>
<field number="41245" name="T41245" type="STRING"/>
<field number="41246" name="T41246" type="STRING"/>
<field number="41247" name="T41247" type="STRING"/>
<field number="41248" name="T41248" type="STRING"/>
<field number="41249" name="NoT41249" type="NUMINGROUP"/>
<field number="41250" name="T41250" type="STRING"/>
<field number="41251" name="T41251" type="STRING"/>
<field number="41252" name="T41252" type="STRING"/>
<field number="41253" name="T41253" type="STRING"/>
<field number="41254" name="T41254" type="STRING"/>
<field number="41255" name="T41255" type="STRING"/>
<field number="41256" name="T41256" type="LENGTH"/>
<field number="41257" name="T41257" type="DATA"/>
<field number="41258" name="T41258" type="STRING"/>
<field number="41259" name="T41259" type="STRING"/>
<field number="41260" name="T41260" type="STRING"/>
<field number="41261" name="T41261" type="STRING"/>
<field number="41262" name="T41262" type="STRING"/>
<field number="41263" name="T41263" type="STRING"/>
<field number="41264" name="T41264" type="STRING"/>
<field number="41265" name="T41265" type="STRING"/>
<field number="41266" name="T41266" type="STRING"/>
<field number="41267" name="T41267" type="STRING"/>
<field number="41268" name="T41268" type="STRING"/>
<field number="41269" name="T41269" type="STRING"/>
<field number="41270" name="T41270" type="STRING"/>
<field number="41271" name="T41271" type="STRING"/>
<field number="41272" name="T41272" type="STRING"/>
<field number="41273" name="T41273" type="STRING"/>
<field number="41274" name="T41274" type="STRING"/>
<field number="41275" name="T41275" type="STRING"/>
<field number="41276" name="T41276" type="STRING"/>
<field number="41277" name="NoT41277" type="NUMINGROUP"/>
<field number="41278" name="T41278" type="STRING"/>
<field number="41279" name="T41279" type="STRING"/>
<field number="41280" name="NoT41280" type="NUMINGROUP"/>
<field number="41281" name="T41281" type="STRING"/>
<field number="41282" name="T41282" type="STRING"/>
<field number="41283" name="NoT41283" type="NUMINGROUP"/>
<field number="41284" name="T41284" type="STRING"/>
<field number="41285" name="T41285" type="STRING"/>
<field number="41286" name="NoT41286" type="NUMINGROUP"/>
<field number="41287" name="T41287" type="STRING"/>
<field number="41288" name="T41288" type="STRING"/>
<field number="41289" name="NoT41289" type="NUMINGROUP"/>
<field number="41290" name="T41290" type="STRING"/>
<field number="41291" name="T41291" type="STRING"/>
<field number="41292" name="T41292" type="STRING"/>
<field number="41293" name="T41293" type="STRING"/>
<field number="41294" name="T41294" type="STRING"/>
<field number="41295" name="T41295" type="STRING"/>
<field number="41296" name="T41296" type="STRING"/>
<field number="41297" name="T41297" type="STRING"/>
<field number="41298" name="T41298" type="STRING"/>
<field number="41299" name="T41299" type="STRING"/>
<field number="41300" name="T41300" type="STRING"/>
<field number="41301" name="T41301" type="STRING"/>
<field number="41302" name="T41302" type="STRING"/>
<field number="41303" name="T41303" type="STRING"/>
<field number="41304" name="T41304" type="STRING"/>
<field number="41305" name="T41305" type="STRING"/>
<field number="41306" name="T41306" type="STRING"/>
<field number="41307" name="T41307" type="STRING"/>
<field number="41308" name="T41308" type="STRING"/>
<field number="41309" name="T41309" type="STRING"/>
<field number="41310" name="T41310" type="STRING"/>
<field number="41311" name="T41311" type="STRING"/>
<field number="41312" name="NoT41312" type="NUMINGROUP"/>
<field number="41313" name="T41313" type="STRING"/>
<field number="41314" name="T41314" type="STRING"/>
<field number="41315" name="T41315" type="STRING"/>
<field number="41316" name="NoT41316" type="NUMINGROUP"/>
<field number="41317" name="T41317" type="STRING"/>
<field number="41318" name="T41318" type="STRING"/>
<field number="41319" name="T41319" type="STRING"/>
<field number="41320" name="T41320" type="LENGTH"/>
<field number="41321" name="T41321" type="DATA"/>
<field number="41322" name="T41322" type="STRING"/>
<field number="41323" name="T41323" type="STRING"/>
<field number="41324" name="T41324" type="LENGTH"/>
<field number="41325" name="T41325" type="DATA"/>
<field number="41326" name="T41326" type="STRING"/>
<field number="41327" name="T41327" type="STRING"/>
<field number="41328" name="T41328" type="STRING"/>
<field number="41329" name="T41329" type="STRING"/>
<field number="41330" name="T41330" type="STRING"/>
<field number="41331" name="T41331" type="STRING"/>
<field number="41332" name="T41332" type="STRING"/>
<field number="41333" name="T41333" type="STRING"/>
<field number="41334" name="T41334" type="STRING"/>
<field number="41335" name="NoT41335" type="NUMINGROUP"/>
<field number="41336" name="T41336" type="STRING"/>
<field number="41337" name="T41337" type="STRING"/>
<field number="41338" name="T41338" type="STRING"/>
<field number="41339" name="T41339" type="STRING"/>
<field number="41340" name="NoT41340" type="NUMINGROUP"/>
<field number="41341" name="T41341" type="STRING"/>
<field number="41342" name="NoT41342" type="NUMINGROUP"/>
<field number="41343" name="T41343" type="STRING"/>
<field number="41344" name="NoT41344" type="NUMINGROUP"/>
<field number="41345" name="T41345" type="STRING"/>
<field number="41346" name="T41346" type="STRING"/>
<field number="41347" name="T41347" type="STRING"/>
<field number="41348" name="T41348" type="STRING"/>
<field number="41349" name="T41349" type="STRING"/>
<field number="41350" name="T41350" type="STRING"/>
<field number="41351" name="T41351" type="STRING"/>
<field number="41352" name="T41352" type="STRING"/>
<field number="41353" name="T41353" type="STRING"/>
<field number="41354" name="T41354" type="STRING"/>
<field number="41355" name="T41355" type="STRING"/>
<field number="41356" name="T41356" type="STRING"/>
<field number="41357" name="T41357" type="STRING"/>
<field number="41358" name="T41358" type="STRING"/>
<field number="41359" name="T41359" type="STRING"/>
<field number="41360" name="T41360" type="STRING"/>
<field number="41361" name="T41361" type="STRING"/>
<field number="41362" name="T41362" type="STRING"/>
<field number="41363" name="NoT41363" type="NUMINGROUP"/>
<field number="41364" name="T41364" type="STRING"/>
<field number="41365" name="T41365" type="STRING"/>
<field number="41366" name="NoT41366" type="NUMINGROUP"/>
<field number="41367" name="T41367" type="STRING"/>
<field number="41368" name="T41368" type="STRING"/>
<field number="41369" name="T41369" type="STRING"/>
<field number="41370" name="T41370" type="STRING"/>
<field number="41371" name="T41371" type="STRING"/>
<field number="41372" name="T41372" type="STRING"/>
<field number="41373" name="T41373" type="STRING"/>
<field number="41374" name="NoT41374" type="NUMINGROUP"/>
<field number="41375" name="T41375" type="STRING"/>
<field number="41376" name="NoT41376" type="NUMINGROUP"/>
<field number="41377" name="T41377" type="STRING"/>
<field number="41378" name="T41378" type="STRING"/>
<field number="41379" name="NoT41379" type="NUMINGROUP"/>
<field number="41380" name="T41380" type="STRING"/>
<field number="41381" name="T41381" type="STRING"/>
<field number="41382" name="NoT41382" type="NUMINGROUP"/>
<field number="41383" name="T41383" type="STRING"/>
<field number="41384" name="T41384" type="STRING"/>
<field number="41385" name="T41385" type="STRING"/>
<field number="41386" name="T41386" type="STRING"/>
<field number="41387" name="NoT41387" type="NUMINGROUP"/>
<field number="41388" name="T41388" type="STRING"/>
<field number="41389" name="T41389" type="STRING"/>
<field number="41390" name="T41390" type="STRING"/>
<field number="41391" name="T41391" type="STRING"/>
<field number="41392" name="T41392" type="STRING"/>
<field number="41393" name="T41393" type="STRING"/>
<field number="41394" name="T41394" type="STRING"/>
<field number="41395" name="T41395" type="STRING"/>
<field number="41396" name="T41396" type="STRING"/>
<field number="41397" name="T41397" type="STRING"/>
<field number="41398" name="NoT41398" type="NUMINGROUP"/>
<field number="41399" name="T41399" type="STRING"/>
<field number="41400" name="NoT41400" type="NUMINGROUP"/>
<field number="41401" name="T41401" type="STRING"/>
<field number="41402" name="T41402" type="STRING"/>
<field number="41403" name="T41403" type="STRING"/>
<field number="41404" name="T41404" type="STRING"/>
<field number="41405" name="T41405" type="STRING"/>
<field number="41406" name="T41406" type="STRING"/>
<field number="41407" name="T41407" type="STRING"/>
<field number="41408" name="NoT41408" type="NUMINGROUP"/>
<field number="41409" name="T41409" type="STRING"/>
<field number="41410" name="T41410" type="STRING"/>
<field number="41411" name="T41411" type="STRING"/>
<field number="41412" name="T41412" type="STRING"/>
<field number="41413" name="T41413" type="STRING"/>
<field number="41414" name="T41414" type="STRING"/>
<field number="41415" name="T41415" type="STRING"/>
<field number="41416" name="T41416" type="STRING"/>
<field number="41417" name="T41417" type="STRING"/>
<field number="41418" name="T41418" type="STRING"/>
<field number="41419" name="T41419" type="STRING"/>
<field number="41420" name="T41420" type="STRING"/>
<field number="41421" name="T41421" type="STRING"/>
<field number="41422" name="NoT41422" type="NUMINGROUP"/>
<field number="41423" name="T41423" type="STRING"/>
<field number="41424" name="T41424" type="STRING"/>
<field number="41425" name="NoT41425" type="NUMINGROUP"/>
<field number="41426" name="T41426" type="STRING"/>
<field number="41427" name="T41427" type="STRING"/>
<field number="41428" name="T41428" type="STRING"/>
<field number="41429" name="T41429" type="STRING"/>
<field number="41430" name="T41430" type="STRING"/>
<field number="41431" name="T41431" type="STRING"/>
<field number="41432" name="T41432" type="STRING"/>
<field number="41433" name="T41433" type="STRING"/>
<field number="41434" name="T41434" type="STRING"/>
<field number="41435" name="T41435" type="STRING"/>
<field number="41436" name="T41436" type="STRING"/>
<field number="41437" name="T41437" type="STRING"/>
<field number="41438" name="T41438" type="STRING"/>
<field number="41439" name="T41439" type="STRING"/>
<field number="41440" name="T41440" type="STRING"/>
<field number="41441" name="T41441" type="STRING"/>
<field number="41442" name="T41442" type="STRING"/>
<field number="41443" name="T41443" type="STRING"/>
<field number="41444" name="T41444" type="STRING"/>
<field number="41445" name="T41445" type="STRING"/>
<field number="41446" name="T41446" type="STRING"/>
<field number="41447" name="T41447" type="STRING"/>
<field number="41448" name="T41448" type="STRING"/>
<field number="41449" name="T41449" type="STRING"/>
<field number="41450" name="T41450" type="STRING"/>
<field number="41451" name="T41451" type="STRING"/>
<field number="41452" name="NoT41452" type="NUMINGROUP"/>
<field number="41453" name="T41453" type="STRING"/>
<field number="41454" name="T41454" type="STRING"/>
<field number="41455" name="T41455" type="STRING"/>
<field number="41456" name="NoT41456" type="NUMINGROUP"/>
<field number="41457" name="T41457" type="STRING"/>
<field number="41458" name="T41458" type="LENGTH"/>
<field number="41459" name="T41459" type="DATA"/>
<field number="41460" name="NoT41460" type="NUMINGROUP"/>
<field number="41461" name="T41461" type="STRING"/>
<field number="41462" name="T41462" type="STRING"/>
<field number="41463" name="T41463" type="STRING"/>
<field number="41464" name="T41464" type="STRING"/>
<field number="41465" name="T41465" type="STRING"/>
<field number="41466" name="T41466" type="STRING"/>
<field number="41467" name="NoT41467" type="NUMINGROUP"/>
<field number="41468" name="T41468" type="STRING"/>
<field number="41469" name="NoT41469" type="NUMINGROUP"/>
<field number="41470" name="T41470" type="STRING"/>
<field number="41471" name="NoT41471" type="NUMINGROUP"/>
<field number="41472" name="T41472" type="STRING"/>
<field number="41473" name="T41473" type="STRING"/>
<field number="41474" name="T41474" type="STRING"/>
<field number="41475" name="T41475" type="STRING"/>
<field number="41476" name="T41476" type="LENGTH"/>
<field number="41477" name="T41477" type="DATA"/>
<field number="41478" name="T41478" type="STRING"/>
<field number="41479" name="T41479" type="STRING"/>
<field number="41480" name="T41480" type="STRING"/>
<field number="41481" name="T41481" type="STRING"/>
<field number="41482" name="T41482" type="LENGTH"/>
<field number="41483" name="T41483" type="DATA"/>
<field number="41484" name="T41484" type="STRING"/>
<field number="41485" name="T41485" type="STRING"/>
<field number="41486" name="T41486" type="STRING"/>
<field number="41487" name="T41487" type="STRING"/>
<field number="41488" name="T41488" type="STRING"/>
<field number="41489" name="T41489" type="STRING"/>
<field number="41490" name="T41490" type="STRING"/>
<field number="41491" name="NoT41491" type="NUMINGROUP"/>
<field number="41492" name="T41492" type="STRING"/>
<field number="41493" name="T41493" type="STRING"/>
<field number="41494" name="T41494" type="STRING"/>
<field number="41495" name="T41495" type="STRING"/>
<field number="41496" name="T41496" type="STRING"/>
<field number="41497" name="T41497" type="STRING"/>
<field number="41498" name="T41498" type="STRING"/>
<field number="41499" name="T41499" type="STRING"/>
<field number="41500" name="T41500" type="STRING"/>
<field number="41501" name="T41501" type="STRING"/>
<field number="41502" name="T41502" type="STRING"/>
<field number="41503" name="T41503" type="STRING"/>
<field number="41504" name="T41504" type="STRING"/>
<field number="41505" name="T41505" type="STRING"/>
<field number="41506" name="T41506" type="STRING"/>
<field number="41507" name="T41507" type="STRING"/>
<field number="41508" name="T41508" type="STRING"/>
<field number="41509" name="T41509" type="STRING"/>
<field number="41510" name="T41510" type="STRING"/>
<field number="41511" name="T41511" type="STRING"/>
<field number="41512" name="NoT41512" type="NUMINGROUP"/>
<field number="41513" name="T41513" type="STRING"/>
<field number="41514" name="T41514" type="STRING"/>
<field number="41515" name="NoT41515" type="NUMINGROUP"/>
<field number="41516" name="T41516" type="STRING"/>
<field number="41517" name="T41517" type="STRING"/>
<field number="41518" name="T41518" type="STRING"/>
<field number="41519" name="T41519" type="STRING"/>
<field number="41520" name="T41520" type="STRING"/>
<field number="41521" name="T41521" type="STRING"/>
<field number="41522" name="T41522" type="STRING"/>
<field number="41523" name="T41523" type="STRING"/>
<field number="41524" name="T41524" type="STRING"/>
<field number="41525" name="T41525" type="STRING"/>
<field number="41526" name="T41526" type="STRING"/>
<field number="41527" name="NoT41527" type="NUMINGROUP"/>
<field number="41528" name="T41528" type="STRING"/>
<field number="41529" name="T41529" type="STRING"/>
<field number="41530" name="NoT41530" type="NUMINGROUP"/>
<field number="41531" name="T41531" type="STRING"/>
<field number="41532" name="T41532" type="STRING"/>
<field number="41533" name="T41533" type="STRING"/>
<field number="41534" name="T41534" type="STRING"/>
<field number="41535" name="T41535" type="STRING"/>
<field number="41536" name="T41536" type="STRING"/>
<field number="41537" name="T41537" type="STRING"/>
<field number="41538" name="T41538" type="STRING"/>
<field number="41539" name="T41539" type="STRING"/>
<field number="41540" name="T41540" type="STRING"/>
<field number="41541" name="T41541" type="STRING"/>
<field number="41542" name="T41542" type="STRING"/>
<field number="41543" name="T41543" type="STRING"/>
<field number="41544" name="T41544" type="STRING"/>
<field number="41545" name="T41545" type="STRING"/>
<field number="41546" name="T41546" type="STRING"/>
<field number="41547" name="T41547" type="STRING"/>
<field number="41548" name="T41548" type="STRING"/>
<field number="41549" name="T41549" type="STRING"/>
<field number="41550" name="T41550" type="STRING"/>
<field number="41551" name="T41551" type="STRING"/>
<field number="41552" name="T41552" type="STRING"/>
<field number="41553" name="T41553" type="STRING"/>
<field number="41554" name="T41554" type="STRING"/>
<field number="41555" name="T41555" type="STRING"/>
<field number="41556" name="T41556" type="STRING"/>
<field number="41557" name="T41557" type="STRING"/>
<field number="41558" name="T41558" type="STRING"/>
<field number="41559" name="T41559" type="STRING"/>
<field number="41560" name="T41560" type="STRING"/>
<field number="41561" name="NoT41561" type="NUMINGROUP"/>
<field number="41562" name="T41562" type="STRING"/>
<field number="41563" name="T41563" type="STRING"/>
<field number="41564" name="T41564" type="STRING"/>
<field number="41565" name="T41565" type="STRING"/>
<field number="41566" name="T41566" type="STRING"/>
<field number="41567" name="T41567" type="STRING"/>
<field number="41568" name="T41568" type="STRING"/>
<field number="41569" name="T41569" type="STRING"/>
<field number="41570" name="T41570" type="STRING"/>
<field number="41571" name="T41571" type="STRING"/>
<field number="41572" name="T41572" type="STRING"/>
<field number="41573" name="T41573" type="STRING"/>
<field number="41574" name="T41574" type="STRING"/>
<field number="41575" name="T41575" type="STRING"/>
<field number="41576" name="T41576" type="STRING"/>
<field number="41577" name="T41577" type="STRING"/>
<field number="41578" name="T41578" type="STRING"/>
<field number="41579" name="T41579" type="STRING"/>
<field number="41580" name="T41580" type="STRING"/>
<field number="41581" name="T41581" type="STRING"/>
<field number="41582" name="T41582" type="STRING"/>
<field number="41583" name="T41583" type="STRING"/>
<field number="41584" name="T41584" type="STRING"/>
<field number="41585" name="T41585" type="STRING"/>
<field number="41586" name="T41586" type="STRING"/>
<field number="41587" name="T41587" type="STRING"/>
<field number="41588" name="T41588" type="STRING"/>
<field number="41589" name="NoT41589" type="NUMINGROUP"/>
<field number="41590" name="T41590" type="STRING"/>
<field number="41591" name="T41591" type="STRING"/>
<field number="41592" name="T41592" type="STRING"/>
<field number="41593" name="NoT41593" type="NUMINGROUP"/>
<field number="41594" name="T41594" type="STRING"/>
<field number="41595" name="T41595" type="STRING"/>
<field number="41596" name="NoT41596" type="NUMINGROUP"/>
<field number="41597" name="T41597" type="STRING"/>
<field number="41598" name="T41598" type="STRING"/>
<field number="41599" name="NoT41599" type="NUMINGROUP"/>
<field number="41600" name="T41600" type="STRING"/>
<field number="41601" name="T41601" type="STRING"/>
<field number="41602" name="T41602" type="STRING"/>
<field number="41603" name="T41603" type="STRING"/>
<field number="41604" name="NoT41604" type="NUMINGROUP"/>
<field number="41605" name="T41605" type="STRING"/>
<field number="41606" name="T41606" type="STRING"/>
<field number="41607" name="NoT41607" type="NUMINGROUP"/>
<field number="41608" name="T41608" type="STRING"/>
<field number="41609" name="T41609" type="STRING"/>
<field number="41610" name="T41610" type="STRING"/>
<field number="41611" name="T41611" type="STRING"/>
<field number="41612" name="T41612" type="STRING"/>
<field number="41613" name="T41613" type="STRING"/>
<field number="41614" name="NoT41614" type="NUMINGROUP"/>
<field number="41615" name="T41615" type="STRING"/>
<field number="41616" name="NoT41616" type="NUMINGROUP"/>
<field number="41617" name="T41617" type="STRING"/>
<field number="41618" name="T41618" type="STRING"/>
<field number="41619" name="T41619" type="STRING"/>
<field number="41620" name="T41620" type="STRING"/>
<field number="41621" name="T41621" type="STRING"/>
<field number="41622" name="T41622" type="STRING"/>
<field number="41623" name="T41623" type="STRING"/>
<field number="41624" name="T41624" type="STRING"/>
<field number="41625" name="NoT41625" type="NUMINGROUP"/>
<field number="41626" name="T41626" type="STRING"/>
<field number="41627" name="T41627" type="STRING"/>
<field number="41628" name="T41628" type="STRING"/>
<field number="41629" name="T41629" type="STRING"/>
<field number="41630" name="T41630" type="STRING"/>
<field number="41631" name="T41631" type="STRING"/>
<field number="41632" name="T41632" type="STRING"/>
<field number="41633" name="NoT41633" type="NUMINGROUP"/>
<field number="41634" name="T41634" type="STRING"/>
<field number="41635" name="NoT41635" type="NUMINGROUP"/>
<field number="41636" name="T41636" type="STRING"/>
<field number="41637" name="T41637" type="STRING"/>
<field number="41638" name="NoT41638" type="NUMINGROUP"/>
<field number="41639" name="T41639" type="STRING"/>
<field number="41640" name="T41640" type="STRING"/>
<field number="41641" name="T41641" type="STRING"/>
<field number="41642" name="T41642" type="STRING"/>
<field number="41643" name="T41643" type="STRING"/>
<field number="41644" name="T41644" type="STRING"/>
<field number="41645" name="T41645" type="STRING"/>
<field number="41646" name="NoT41646" type="NUMINGROUP"/>
<field number="41647" name="T41647" type="STRING"/>
<field number="41648" name="T41648" type="STRING"/>
<field number="41649" name="T41649" type="STRING"/>
<field number="41650" name="T41650" type="STRING"/>
<field number="41651" name="T41651" type="STRING"/>
<field number="41652" name="T41652" type="STRING"/>
<field number="41653" name="T41653" type="LENGTH"/>
<field number="41654" name="T41654" type="DATA"/>
<field number="41655" name="T41655" type="STRING"/>
<field number="41656" name="T41656" type="STRING"/>
<field number="41657" name="T41657" type="STRING"/>
<field number="41658" name="T41658" type="STRING"/>
<field number="41659" name="T41659" type="STRING"/>
<field number="41660" name="T41660" type="STRING"/>
<field number="41661" name="T41661" type="STRING"/>
<field number="41662" name="T41662" type="STRING"/>
<field number="41663" name="T41663" type="STRING"/>
<field number="41664" name="T41664" type="STRING"/>
<field number="41665" name="T41665" type="STRING"/>
<field number="41666" name="T41666" type="STRING"/>
<field number="41667" name="T41667" type="STRING"/>
<field number="41668" name="T41668" type="STRING"/>
<field number="41669" name="T41669" type="STRING"/>
<field number="41670" name="T41670" type="STRING"/>
<field number="41671" name="T41671" type="STRING"/>
<field number="41672" name="T41672" type="STRING"/>
<field number="41673" name="T41673" type="STRING"/>
<field number="41674" name="NoT41674" type="NUMINGROUP"/>
<field number="41675" name="T41675" type="STRING"/>
<field number="41676" name="T41676" type="STRING"/>
<field number="41677" name="NoT41677" type="NUMINGROUP"/>
<field number="41678" name="T41678" type="STRING"/>
<field number="41679" name="T41679" type="STRING"/>
<field number="41680" name="NoT41680" type="NUMINGROUP"/>
<field number="41681" name="T41681" type="STRING"/>
<field number="41682" name="T41682" type="STRING"/>
<field number="41683" name="NoT41683" type="NUMINGROUP"/>
<field number="41684" name="T41684" type="STRING"/>
<field number="41685" name="T41685" type="STRING"/>
<field number="41686" name="NoT41686" type="NUMINGROUP"/>
<field number="41687" name="T41687" type="STRING"/>
<field number="41688" name="T41688" type="STRING"/>
<field number="41689" name="T41689" type="STRING"/>
<field number="41690" name="T41690" type="STRING"/>
<field number="41691" name="T41691" type="STRING"/>
<field number="41692" name="T41692" type="STRING"/>
<field number="41693" name="T41693" type="STRING"/>
<field number="41694" name="T41694" type="STRING"/>
<field number="41695" name="T41695" type="STRING"/>
<field number="41696" name="T41696" type="STRING"/>
<field number="41697" name="T41697" type="STRING"/>
<field number="41698" name="T41698" type="STRING"/>
<field number="41699" name="T41699" type="STRING"/>
<field number="41700" name="T41700" type="STRING"/>
<field number="41701" name="T41701" type="STRING"/>
<field number="41702" name="T41702" type="STRING"/>
<field number="41703" name="T41703" type="STRING"/>
<field number="41704" name="T41704" type="STRING"/>
<field number="41705" name="T41705" type="STRING"/>
<field number="41706" name="T41706" type="STRING"/>
<field number="41707" name="T41707" type="STRING"/>
<field number="41708" name="T41708" type="STRING"/>
<field number="41709" name="T41709" type="STRING"/>
<field number="41710" name="T41710" type="LENGTH"/>
<field number="41711" name="T41711" type="DATA"/>
<field number="41712" name="T41712" type="STRING"/>
<field number="41713" name="NoT41713" type="NUMINGROUP"/>
<field number="41714" name="T41714" type="STRING"/>
<field number="41715" name="T41715" type="STRING"/>
<field number="41716" name="NoT41716" type="NUMINGROUP"/>
<field number="41717" name="T41717" type="STRING"/>
<field number="41718" name="T41718" type="STRING"/>
<field number="41719" name="T41719" type="STRING"/>
<field number="41720" name="T41720" type="STRING"/>
<field number="41721" name="T41721" type="STRING"/>
<field number="41722" name="T41722" type="STRING"/>
<field number="41723" name="T41723" type="STRING"/>
<field number="41724" name="NoT41724" type="NUMINGROUP"/>
<field number="41725" name="T41725" type="STRING"/>
<field number="41726" name="NoT41726" type="NUMINGROUP"/>
<field number="41727" name="T41727" type="STRING"/>
<field number="41728" name="T41728" type="STRING"/>
<field number="41729" name="NoT41729" type="NUMINGROUP"/>
<field number="41730" name="T41730" type="STRING"/>
<field number="41731" name="T41731" type="STRING"/>
<field number="41732" name="NoT41732" type="NUMINGROUP"/>
<field number="41733" name="T41733" type="STRING"/>
<field number="41734" name="T41734" type="STRING"/>
<field number="41735" name="T41735" type="STRING"/>
<field number="41736" name="T41736" type="STRING"/>
<field number="41737" name="NoT41737" type="NUMINGROUP"/>
<field number="41738" name="T41738" type="STRING"/>
<field number="41739" name="T41739" type="STRING"/>
<field number="41740" name="T41740" type="STRING"/>
<field number="41741" name="T41741" type="STRING"/>
<field number="41742" name="T41742" type="STRING"/>
<field number="41743" name="T41743" type="STRING"/>
<field number="41744" name="T41744" type="STRING"/>
<field number="41745" name="T41745" type="STRING"/>
<field number="41746" name="T41746" type="STRING"/>
<field number="41747" name="T41747" type="STRING"/>
<field number="41748" name="NoT41748" type="NUMINGROUP"/>
<field number="41749" name="T41749" type="STRING"/>
<field number="41750" name="NoT41750" type="NUMINGROUP"/>
<field number="41751" name="T41751" type="STRING"/>
<field number="41752" name="T41752" type="STRING"/>
<field number="41753" name="T41753" type="STRING"/>
<field number="41754" name="T41754" type="STRING"/>
<field number="41755" name="T41755" type="STRING"/>
<field number="41756" name="NoT41756" type="NUMINGROUP"/>
<field number="41757" name="T41757" type="STRING"/>
<field number="41758" name="T41758" type="STRING"/>
<field number="41759" name="T41759" type="STRING"/>
<field number="41760" name="T41760" type="STRING"/>
<field number="41761" name="T41761" type="STRING"/>
<field number="41762" name="T41762" type="STRING"/>
<field number="41763" name="T41763" type="STRING"/>
<field number="41764" name="T41764" type="STRING"/>
<field number="41765" name="T41765" type="STRING"/>
<field number="41766" name="T41766" type="STRING"/>
<field number="41767" name="T41767" type="STRING"/>
<field number="41768" name="T41768" type="STRING"/>
<field number="41769" name="T41769" type="STRING"/>
<field number="41770" name="NoT41770" type="NUMINGROUP"/>
<field number="41771" name="T41771" type="STRING"/>
<field number="41772" name="T41772" type="STRING"/>
<field number="41773" name="NoT41773" type="NUMINGROUP"/>
<field number="41774" name="T41774" type="STRING"/>
<field number="41775" name="T41775" type="STRING"/>
<field number="41776" name="T41776" type="STRING"/>
<field number="41777" name="T41777" type="STRING"/>
<field number="41778" name="T41778" type="STRING"/>
<field number="41779" name="T41779" type="STRING"/>
<field number="41780" name="T41780" type="STRING"/>
<field number="41781" name="T41781" type="STRING"/>
<field number="41782" name="T41782" type="STRING"/>
<field number="41783" name="T41783" type="STRING"/>
<field number="41784" name="T41784" type="STRING"/>
<field number="41785" name="T41785" type="STRING"/>
<field number="41786" name="T41786" type="STRING"/>
<field number="41787" name="T41787" type="STRING"/>
<field number="41788" name="T41788" type="STRING"/>
<field number="41789" name="T41789" type="STRING"/>
<field number="41790" name="T41790" type="STRING"/>
<field number="41791" name="T41791" type="STRING"/>
<field number="41792" name="T41792" type="STRING"/>
<field number="41793" name="T41793" type="STRING"/>
<field number="41794" name="T41794" type="STRING"/>
<field number="41795" name="T41795" type="STRING"/>
<field number="41796" name="T41796" type="STRING"/>
<field number="41797" name="T41797" type="STRING"/>
<field number="41798" name="T41798" type="STRING"/>
<field number="41799" name="T41799" type="STRING"/>
<field number="41800" name="NoT41800" type="NUMINGROUP"/>
<field number="41801" name="T41801" type="STRING"/>
<field number="41802" name="T41802" type="STRING"/>
<field number="41803" name="T41803" type="STRING"/>
<field number="41804" name="NoT41804" type="NUMINGROUP"/>
<field number="41805" name="T41805" type="STRING"/>
<field number="41806" name="T41806" type="LENGTH"/>
<field number="41807" name="T41807" type="DATA"/>
<field number="41808" name="NoT41808" type="NUMINGROUP"/>
<field number="41809" name="T41809" type="STRING"/>
<field number="41810" name="T41810" type="STRING"/>
<field number="41811" name="T41811" type="LENGTH"/>
<field number="41812" name="T41812" type="DATA"/>
<field number="41813" name="T41813" type="STRING"/>
<field number="41814" name="T41814" type="STRING"/>
<field number="41815" name="T41815" type="STRING"/>
<field number="41816" name="T41816" type="STRING"/>
<field number="41817" name="T41817" type="STRING"/>
<field number="41818" name="T41818" type="STRING"/>
<field number="41819" name="T41819" type="STRING"/>
<field number="41820" name="NoT41820" type="NUMINGROUP"/>
<field number="41821" name="T41821" type="STRING"/>
<field number="41822" name="T41822" type="STRING"/>
<field number="41823" name="T41823" type="STRING"/>
<field number="41824" name="T41824" type="STRING"/>
<field number="41825" name="T41825" type="STRING"/>
<field number="41826" name="T41826" type="STRING"/>
<field number="41827" name="T41827" type="STRING"/>
<field number="41828" name="T41828" type="STRING"/>
<field number="41829" name="T41829" type="STRING"/>
<field number="41830" name="T41830" type="STRING"/>
<field number="41831" name="T41831" type="STRING"/>
<field number="41832" name="T41832" type="STRING"/>
<field number="41833" name="T41833" type="STRING"/>
<field number="41834" name="T41834" type="STRING"/>
<field number="41835" name="T41835" type="STRING"/>
<field number="41836" name="T41836" type="STRING"/>
<field number="41837" name="T41837" type="STRING"/>
<field number="41838" name="T41838" type="STRING"/>
<field number="41839" name="T41839" type="STRING"/>
<field number="41840" name="T41840" type="STRING"/>
<field number="41841" name="NoT41841" type="NUMINGROUP"/>
<field number="41842" name="T41842" type="STRING"/>
<field number="41843" name="T41843" type="STRING"/>
<field number="41844" name="NoT41844" type="NUMINGROUP"/>
<field number="41845" name="T41845" type="STRING"/>
<field number="41846" name="T41846" type="STRING"/>
<field number="41847" name="T41847" type="STRING"/>
<field number="41848" name="T41848" type="STRING"/>
<field number="41849" name="T41849" type="STRING"/>
<field number="41850" name="T41850" type="STRING"/>
<field number="41851" name="T41851" type="STRING"/>
<field number="41852" name="T41852" type="STRING"/>
<field number="41853" name="T41853" type="STRING"/>
<field number="41854" name="T41854" type="STRING"/>
<field number="41855" name="T41855" type="STRING"/>
<field number="41856" name="NoT41856" type="NUMINGROUP"/>
<field number="41857" name="T41857" type="STRING"/>
<field number="41858" name="T41858" type="STRING"/>
<field number="41859" name="T41859" type="STRING"/>
<field number="41860" name="T41860" type="STRING"/>
<field number="41861" name="T41861" type="STRING"/>
<field number="41862" name="T41862" type="STRING"/>
<field number="41863" name="T41863" type="STRING"/>
<field number="41864" name="NoT41864" type="NUMINGROUP"/>
<field number="41865" name="T41865" type="STRING"/>
<field number="41866" name="NoT41866" type="NUMINGROUP"/>
<field number="41867" name="T41867" type="STRING"/>
<field number="41868" name="NoT41868" type="NUMINGROUP"/>
<field number="41869" name="T41869" type="STRING"/>
<field number="41870" name="T41870" type="STRING"/>
<field number="41871" name="T41871" type="STRING"/>
<field number="41872" name="T41872" type="STRING"/>
<field number="41873" name="T41873" type="LENGTH"/>
<field number="41874" name="T41874" type="DATA"/>
<field number="41875" name="T41875" type="STRING"/>
<field number="41876" name="T41876" type="STRING"/>
<field number="41877" name="T41877" type="STRING"/>
<field number="41878" name="NoT41878" type="NUMINGROUP"/>
<field number="41879" name="T41879" type="STRING"/>
<field number="41880" name="T41880" type="STRING"/>
<field number="41881" name="T41881" type="STRING"/>
<field number="41882" name="T41882" type="STRING"/>
<field number="41883" name="T41883" type="STRING"/>
<field number="41884" name="T41884" type="STRING"/>
<field number="41885" name="T41885" type="STRING"/>
<field number="41886" name="T41886" type="STRING"/>
<field number="41887" name="T41887" type="STRING"/>
<field number="41888" name="T41888" type="STRING"/>
<field number="41889" name="T41889" type="STRING"/>
<field number="41890" name="T41890" type="STRING"/>
<field number="41891" name="T41891" type="STRING"/>
<field number="41892" name="T41892" type="STRING"/>
<field number="41893" name="T41893" type="STRING"/>
<field number="41894" name="T41894" type="STRING"/>
<field number="41895" name="T41895" type="STRING"/>
<field number="41896" name="T41896" type="STRING"/>
<field number="41897" name="T41897" type="STRING"/>
<field number="41898" name="T41898" type="STRING"/>
<field number="41899" name="T41899" type="STRING"/>
<field number="41900" name="T41900" type="STRING"/>
<field number="41901" name="T41901" type="STRING"/>
<field number="41902" name="T41902" type="STRING"/>
<field number="41903" name="T41903" type="STRING"/>
<field number="41904" name="T41904" type="STRING"/>
<field number="41905" name="T41905" type="STRING"/>
<field number="41906" name="T41906" type="STRING"/>
<field number="41907" name="T41907" type="STRING"/>
<field number="41908" name="T41908" type="STRING"/>
<field number="41909" name="NoT41909" type="NUMINGROUP"/>
<field number="41910" name="T41910" type="STRING"/>
<field number="41911" name="T41911" type="STRING"/>
<field number="41912" name="T41912" type="STRING"/>
<field number="41913" name="T41913" type="STRING"/>
<field number="41914" name="T41914" type="STRING"/>
<field number="41915" name="T41915" type="STRING"/>
<field number="41916" name="T41916" type="STRING"/>
<field number="41917" name="T41917" type="STRING"/>
<field number="41918" name="T41918" type="STRING"/>
<field number="41919" name="T41919" type="STRING"/>
<field number="41920" name="T41920" type="STRING"/>
<field number="41921" name="T41921" type="STRING"/>
<field number="41922" name="T41922" type="STRING"/>
<field number="41923" name="T41923" type="STRING"/>
<field number="41924" name="T41924" type="STRING"/>
<field number="41925" name="T41925" type="STRING"/>
<field number="41926" name="T41926" type="STRING"/>
<field number="41927" name="T41927" type="STRING"/>
<field number="41928" name="T41928" type="STRING"/>
<field number="41929" name="T41929" type="STRING"/>
<field number="41930" name="T41930" type="STRING"/>
<field number="41931" name="T41931" type="STRING"/>
<field number="41932" name="T41932" type="STRING"/>
<field number="41933" name="T41933" type="STRING"/>
<field number="41934" name="T41934" type="STRING"/>
<field number="41935" name="T41935" type="STRING"/>
<field number="41936" name="T41936" type="STRING"/>
<field number="41937" name="NoT41937" type="NUMINGROUP"/>
<field number="41938" name="T41938" type="STRING"/>
<field number="41939" name="T41939" type="STRING"/>
<field number="41940" name="T41940" type="STRING"/>
<field number="41941" name="NoT41941" type="NUMINGROUP"/>
<field number="41942" name="T41942" type="STRING"/>
<field number="41943" name="T41943" type="STRING"/>
<field number="41944" name="NoT41944" type="NUMINGROUP"/>
<field number="41945" name="T41945" type="STRING"/>
<field number="41946" name="T41946" type="STRING"/>
<field number="41947" name="NoT41947" type="NUMINGROUP"/>
<field number="41948" name="T41948" type="STRING"/>
<field number="41949" name="T41949" type="STRING"/>
<field number="41950" name="T41950" type="STRING"/>
<field number="41951" name="T41951" type="STRING"/>
<field number="41952" name="T41952" type="STRING"/>
<field number="41953" name="T41953" type="STRING"/>
<field number="41954" name="NoT41954" type="NUMINGROUP"/>
<field number="41955" name="T41955" type="STRING"/>
<field number="41956" name="T41956" type="STRING"/>
<field number="41957" name="T41957" type="STRING"/>
<field number="41958" name="T41958" type="STRING"/>
<field number="41959" name="T41959" type="STRING"/>
<field number="41960" name="T41960" type="STRING"/>
<field number="41961" name="T41961" type="STRING"/>
<field number="41962" name="NoT41962" type="NUMINGROUP"/>
<field number="41963" name="T41963" type="STRING"/>
<field number="41964" name="T41964" type="STRING"/>
<field number="41965" name="T41965" type="STRING"/>
<field number="41966" name="T41966" type="STRING"/>
<field number="41967" name="T41967" type="STRING"/>
<field number="41968" name="T41968" type="STRING"/>
<field number="41969" name="T41969" type="LENGTH"/>
<field number="41970" name="T41970" type="DATA"/>
<field number="41971" name="T41971" type="STRING"/>
<field number="41972" name="T41972" type="STRING"/>
<field number="41973" name="T41973" type="STRING"/>
<field number="41974" name="T41974" type="STRING"/>
<field number="41975" name="T41975" type="STRING"/>
<field number="41976" name="T41976" type="STRING"/>
<field number="41977" name="T41977" type="STRING"/>
<field number="41978" name="T41978" type="STRING"/>
<field number="41979" name="T41979" type="STRING"/>
<field number="41980" name="T41980" type="STRING"/>
<field number="41981" name="T41981" type="STRING"/>
<field number="41982" name="T41982" type="STRING"/>
<field number="41983" name="T41983" type="STRING"/>
<field number="41984" name="T41984" type="STRING"/>
<field number="41985" name="T41985" type="STRING"/>
<field number="41986" name="T41986" type="STRING"/>
<field number="41987" name="T41987" type="STRING"/>
<field number="41988" name="T41988" type="STRING"/>
<field number="41989" name="T41989" type="STRING"/>
<field number="41990" name="NoT41990" type="NUMINGROUP"/>
<field number="41991" name="T41991" type="STRING"/>
<field number="41992" name="T41992" type="STRING"/>
<field number="41993" name="NoT41993" type="NUMINGROUP"/>
<field number="41994" name="T41994" type="STRING"/>
<field number="41995" name="T41995" type="STRING"/>
<field number="41996" name="NoT41996" type="NUMINGROUP"/>
<field number="41997" name="T41997" type="STRING"/>
<field number="41998" name="T41998" type="STRING"/>
<field number="41999" name="NoT41999" type="NUMINGROUP"/>
<field number="42000" name="T42000" type="STRING"/>
<field number="42001" name="T42001" type="STRING"/>
<field number="42002" name="NoT42002" type="NUMINGROUP"/>
<field number="42003" name="T42003" type="STRING"/>
<field number="42004" name="T42004" type="STRING"/>
<field number="42005" name="T42005" type="STRING"/>
<field number="42006" name="T42006" type="STRING"/>
<field number="42007" name="T42007" type="STRING"/>
<field number="42008" name="T42008" type="STRING"/>
<field number="42009" name="T42009" type="STRING"/>
<field number="42010" name="T42010" type="STRING"/>
<field number="42011" name="T42011" type="STRING"/>
<field number="42012" name="T42012" type="STRING"/>
<field number="42013" name="T42013" type="STRING"/>
<field number="42014" name="T42014" type="STRING"/>
<field number="42015" name="T42015" type="STRING"/>
<field number="42016" name="T42016" type="STRING"/>
<field number="42017" name="T42017" type="STRING"/>
<field number="42018" name="T42018" type="STRING"/>
<field number="42019" name="T42019" type="STRING"/>
<field number="42020" name="T42020" type="STRING"/>
<field number="42021" name="T42021" type="STRING"/>
<field number="42022" name="T42022" type="STRING"/>
<field number="42023" name="T42023" type="STRING"/>
<field number="42024" name="T42024" type="STRING"/>
<field number="42025" name="T42025" type="LENGTH"/>
<field number="42026" name="T42026" type="DATA"/>
<field number="42027" name="T42027" type="STRING"/>
<field number="42028" name="T42028" type="STRING"/>
<field number="42029" name="T42029" type="STRING"/>
<field number="42030" name="T42030" type="STRING"/>
<field number="42031" name="T42031" type="STRING"/>
<field number="42032" name="T42032" type="STRING"/>
<field number="42033" name="T42033" type="STRING"/>
<field number="42034" name="T42034" type="STRING"/>
<field number="42035" name="T42035" type="STRING"/>
<field number="42036" name="NoT42036" type="NUMINGROUP"/>
<field number="42037" name="T42037" type="STRING"/>
<field number="42038" name="T42038" type="STRING"/>
<field number="42039" name="NoT42039" type="NUMINGROUP"/>
<field number="42040" name="T42040" type="STRING"/>
<field number="42041" name="NoT42041" type="NUMINGROUP"/>
<field number="42042" name="T42042" type="STRING"/>
<field number="42043" name="T42043" type="STRING"/>
<field number="42044" name="T42044" type="STRING"/>
<field number="42045" name="T42045" type="STRING"/>
<field number="42046" name="T42046" type="STRING"/>
<field number="42047" name="T42047" type="STRING"/>
<field number="42048" name="T42048" type="STRING"/>
<field number="42049" name="T42049" type="STRING"/>
<field number="42050" name="T42050" type="STRING"/>
<field number="42051" name="T42051" type="STRING"/>
<field number="42052" name="T42052" type="STRING"/>
<field number="42053" name="T42053" type="STRING"/>
<field number="42054" name="T42054" type="STRING"/>
<field number="42055" name="T42055" type="STRING"/>
<field number="42056" name="T42056" type="STRING"/>
<field number="42057" name="T42057" type="STRING"/>
<field number="42058" name="T42058" type="STRING"/>
<field number="42059" name="T42059" type="STRING"/>
<field number="42060" name="NoT42060" type="NUMINGROUP"/>
<field number="42061" name="T42061" type="STRING"/>
<field number="42062" name="T42062" type="STRING"/>
<field number="42063" name="T42063" type="STRING"/>
<field number="42064" name="T42064" type="STRING"/>
<field number="42065" name="NoT42065" type="NUMINGROUP"/>
<field number="42066" name="T42066" type="STRING"/>
<field number="42067" name="T42067" type="STRING"/>
<field number="42068" name="NoT42068" type="NUMINGROUP"/>
<field number="42069" name="T42069" type="STRING"/>
<field number="42070" name="T42070" type="STRING"/>
<field number="42071" name="T42071" type="STRING"/>
<field number="42072" name="T42072" type="STRING"/>
<field number="42073" name="T42073" type="STRING"/>
<field number="42074" name="T42074" type="STRING"/>
<field number="42075" name="T42075" type="STRING"/>
<field number="42076" name="T42076" type="STRING"/>
<field number="42077" name="NoT42077" type="NUMINGROUP"/>
<field number="42078" name="T42078" type="STRING"/>
<field number="42079" name="T42079" type="STRING"/>
<field number="42080" name="T42080" type="STRING"/>
<field number="42081" name="T42081" type="STRING"/>
<field number="42082" name="T42082" type="STRING"/>
<field number="42083" name="T42083" type="STRING"/>
<field number="42084" name="T42084" type="STRING"/>
<field number="42085" name="NoT42085" type="NUMINGROUP"/>
<field number="42086" name="T42086" type="STRING"/>
<field number="42087" name="NoT42087" type="NUMINGROUP"/>
<field number="42088" name="T42088" type="STRING"/>
<field number="42089" name="T42089" type="STRING"/>
<field number="42090" name="NoT42090" type="NUMINGROUP"/>
<field number="42091" name="T42091" type="STRING"/>
<field number="42092" name="T42092" type="STRING"/>
<field number="42093" name="T42093" type="STRING"/>
<field number="42094" name="T42094" type="STRING"/>
<field number="42095" name="T42095" type="STRING"/>
<field number="42096" name="T42096" type="STRING"/>
<field number="42097" name="T42097" type="STRING"/>
<field number="42098" name="T42098" type="STRING"/>
<field number="42099" name="NoT42099" type="NUMINGROUP"/>
<field number="42100" name="T42100" type="STRING"/>
<field number="42101" name="T42101" type="STRING"/>
<field number="42102" name="T42102" type="STRING"/>
<field number="42103" name="T42103" type="STRING"/>
<field number="42104" name="T42104" type="STRING"/>
<field number="42105" name="T42105" type="STRING"/>
<field number="42106" name="T42106" type="STRING"/>
<field number="42107" name="T42107" type="STRING"/>
<field number="42108" name="T42108" type="STRING"/>
<field number="42109" name="T42109" type="STRING"/>
<field number="42110" name="T42110" type="STRING"/>
<field number="42111" name="T42111" type="STRING"/>
<field number="42112" name="NoT42112" type="NUMINGROUP"/>
<field number="42113" name="T42113" type="STRING"/>
<field number="42114" name="T42114" type="STRING"/>
<field number="42115" name="T42115" type="STRING"/>
<field number="42116" name="T42116" type="STRING"/>
<field number="42117" name="T42117" type="STRING"/>
<field number="42118" name="T42118" type="STRING"/>
<field number="42119" name="T42119" type="STRING"/>
<field number="42120" name="T42120" type="STRING"/>
<field number="42121" name="T42121" type="STRING"/>
<field number="42122" name="T42122" type="STRING"/>
<field number="42123" name="T42123" type="STRING"/>
<field number="42124" name="T42124" type="STRING"/>
<field number="42125" name="T42125" type="STRING"/>
<field number="42126" name="T42126" type="STRING"/>
<field number="42127" name="T42127" type="STRING"/>
<field number="42128" name="T42128" type="STRING"/>
<field number="42129" name="T42129" type="STRING"/>
<field number="42130" name="T42130" type="STRING"/>
<field number="42131" name="T42131" type="STRING"/>
<field number="42132" name="T42132" type="STRING"/>
<field number="42133" name="T42133" type="STRING"/>
<field number="42134" name="T42134" type="STRING"/>
<field number="42135" name="T42135" type="STRING"/>
<field number="42136" name="T42136" type="STRING"/>
<field number="42137" name="T42137" type="STRING"/>
<field number="42138" name="T42138" type="STRING"/>
<field number="42139" name="T42139" type="STRING"/>
<field number="42140" name="T42140" type="STRING"/>
<field number="42141" name="T42141" type="STRING"/>
<field number="42142" name="T42142" type="STRING"/>
<field number="42143" name="T42143" type="STRING"/>
<field number="42144" name="T42144" type="STRING"/>
<field number="42145" name="T42145" type="STRING"/>
<field number="42146" name="T42146" type="STRING"/>
<field number="42147" name="T42147" type="STRING"/>
<field number="42148" name="T42148" type="STRING"/>
<field number="42149" name="NoT42149" type="NUMINGROUP"/>
<field number="42150" name="T42150" type="STRING"/>
<field number="42151" name="T42151" type="STRING"/>
<field number="42152" name="T42152" type="STRING"/>
<field number="42153" name="T42153" type="STRING"/>
<field number="42154" name="T42154" type="STRING"/>
<field number="42155" name="T42155" type="STRING"/>
<field number="42156" name="T42156" type="STRING"/>
<field number="42157" name="T42157" type="STRING"/>
<field number="42158" name="T42158" type="STRING"/>
<field number="42159" name="T42159" type="STRING"/>
<field number="42160" name="T42160" type="STRING"/>
<field number="42161" name="T42161" type="STRING"/>
<field number="42162" name="T42162" type="STRING"/>
<field number="42163" name="T42163" type="STRING"/>
<field number="42164" name="T42164" type="STRING"/>
<field number="42165" name="T42165" type="STRING"/>
<field number="42166" name="T42166" type="STRING"/>
<field number="42167" name="T42167" type="STRING"/>
<field number="42168" name="T42168" type="STRING"/>
<field number="42169" name="T42169" type="STRING"/>
<field number="42170" name="T42170" type="STRING"/>
<field number="42171" name="T42171" type="LENGTH"/>
<field number="42172" name="T42172" type="DATA"/>
<field number="42173" name="NoT42173" type="NUMINGROUP"/>
<field number="42174" name="T42174" type="STRING"/>
<field number="42175" name="T42175" type="STRING"/>
<field number="42176" name="T42176" type="STRING"/>
<field number="42177" name="NoT42177" type="NUMINGROUP"/>
<field number="42178" name="T42178" type="STRING"/>
<field number="42179" name="T42179" type="STRING"/>
<field number="42180" name="NoT42180" type="NUMINGROUP"/>
<field number="42181" name="T42181" type="STRING"/>
<field number="42182" name="NoT42182" type="NUMINGROUP"/>
<field number="42183" name="T42183" type="STRING"/>
<field number="42184" name="NoT42184" type="NUMINGROUP"/>
<field number="42185" name="T42185" type="STRING"/>
<field number="42186" name="NoT42186" type="NUMINGROUP"/>
<field number="42187" name="T42187" type="STRING"/>
<field number="42188" name="NoT42188" type="NUMINGROUP"/>
<field number="42189" name="T42189" type="STRING"/>
<field number="42190" name="NoT42190" type="NUMINGROUP"/>
<field number="42191" name="T42191" type="STRING"/>
<field number="42192" name="T42192" type="STRING"/>
<field number="42193" name="T42193" type="STRING"/>
<field number="42194" name="T42194" type="STRING"/>
<field number="42195" name="T42195" type="STRING"/>
<field number="42196" name="T42196" type="STRING"/>
<field number="42197" name="T42197" type="STRING"/>
<field number="42198" name="NoT42198" type="NUMINGROUP"/>
<field number="42199" name="T42199" type="STRING"/>
<field number="42200" name="NoT42200" type="NUMINGROUP"/>
<field number="42201" name="T42201" type="STRING"/>
<field number="42202" name="T42202" type="STRING"/>
<field number="42203" name="NoT42203" type="NUMINGROUP"/>
<field number="42204" name="T42204" type="STRING"/>
<field number="42205" name="T42205" type="STRING"/>
<field number="42206" name="T42206" type="STRING"/>
<field number="42207" name="T42207" type="STRING"/>
<field number="42208" name="T42208" type="STRING"/>
<field number="42209" name="T42209" type="STRING"/>
<field number="42210" name="T42210" type="STRING"/>
<field number="42211" name="T42211" type="STRING"/>
<field number="42212" name="T42212" type="STRING"/>
<field number="42213" name="T42213" type="STRING"/>
<field number="42214" name="NoT42214" type="NUMINGROUP"/>
<field number="42215" name="T42215" type="STRING"/>
<field number="42216" name="T42216" type="STRING"/>
<field number="42217" name="T42217" type="STRING"/>
<field number="42218" name="T42218" type="STRING"/>
<field number="42219" name="T42219" type="STRING"/>
<field number="42220" name="T42220" type="STRING"/>
<field number="42221" name="T42221" type="STRING"/>
<field number="42222" name="T42222" type="STRING"/>
<field number="42223" name="T42223" type="STRING"/>
<field number="42224" name="T42224" type="STRING"/>
<field number="42225" name="T42225" type="STRING"/>
<field number="42226" name="T42226" type="STRING"/>
<field number="42227" name="T42227" type="STRING"/>
<field number="42228" name="T42228" type="STRING"/>
<field number="42229" name="T42229" type="STRING"/>
<field number="42230" name="T42230" type="STRING"/>
<field number="42231" name="T42231" type="STRING"/>
<field number="42232" name="T42232" type="STRING"/>
<field number="42233" name="T42233" type="STRING"/>
<field number="42234" name="T42234" type="STRING"/>
<field number="42235" name="T42235" type="STRING"/>
<field number="42236" name="NoT42236" type="NUMINGROUP"/>
<field number="42237" name="T42237" type="STRING"/>
<field number="42238" name="T42238" type="STRING"/>
<field number="42239" name="T42239" type="STRING"/>
<field number="42240" name="T42240" type="STRING"/>
<field number="42241" name="T42241" type="STRING"/>
<field number="42242" name="T42242" type="STRING"/>
<field number="42243" name="T42243" type="STRING"/>
<field number="42244" name="T42244" type="STRING"/>
<field number="42245" name="T42245" type="STRING"/>
<field number="42246" name="T42246" type="STRING"/>
<field number="42247" name="T42247" type="STRING"/>
<field number="42248" name="T42248" type="STRING"/>
<field number="42249" name="T42249" type="STRING"/>
<field number="42250" name="T42250" type="STRING"/>
<field number="42251" name="T42251" type="STRING"/>
<field number="42252" name="T42252" type="STRING"/>
<field number="42253" name="T42253" type="STRING"/>
<field number="42254" name="T42254" type="STRING"/>
<field number="42255" name="T42255" type="STRING"/>
<field number="42256" name="T42256" type="STRING"/>
<field number="42257" name="T42257" type="STRING"/>
<field number="42258" name="T42258" type="STRING"/>
<field number="42259" name="T42259" type="STRING"/>
<field number="42260" name="T42260" type="STRING"/>
<field number="42261" name="T42261" type="STRING"/>
<field number="42262" name="T42262" type="STRING"/>
<field number="42263" name="T42263" type="STRING"/>
<field number="42264" name="T42264" type="STRING"/>
<field number="42265" name="T42265" type="STRING"/>
<field number="42266" name="T42266" type="STRING"/>
<field number="42267" name="T42267" type="STRING"/>
<field number="42268" name="T42268" type="STRING"/>
<field number="42269" name="T42269" type="STRING"/>
<field number="42270" name="T42270" type="STRING"/>
<field number="42271" name="T42271" type="STRING"/>
<field number="42272" name="NoT42272" type="NUMINGROUP"/>
<field number="42273" name="T42273" type="STRING"/>
<field number="42274" name="NoT42274" type="NUMINGROUP"/>
<field number="42275" name="T42275" type="STRING"/>
<field number="42276" name="T42276" type="STRING"/>
<field number="42277" name="T42277" type="STRING"/>
<field number="42278" name="T42278" type="STRING"/>
<field number="42279" name="T42279" type="STRING"/>
<field number="42280" name="T42280" type="STRING"/>
<field number="42281" name="T42281" type="STRING"/>
<field number="42282" name="T42282" type="STRING"/>
<field number="42283" name="T42283" type="STRING"/>
<field number="42284" name="T42284" type="STRING"/>
<field number="42285" name="T42285" type="STRING"/>
<field number="42286" name="T42286" type="STRING"/>
<field number="42287" name="T42287" type="STRING"/>
<field number="42288" name="T42288" type="STRING"/>
<field number="42289" name="T42289" type="STRING"/>
<field number="42290" name="T42290" type="STRING"/>
<field number="42291" name="T42291" type="STRING"/>
<field number="42292" name="T42292" type="STRING"/>
<field number="42293" name="T42293" type="STRING"/>
<field number="42294" name="NoT42294" type="NUMINGROUP"/>
<field number="42295" name="T42295" type="STRING"/>
<field number="42296" name="NoT42296" type="NUMINGROUP"/>
<field number="42297" name="T42297" type="STRING"/>
<field number="42298" name="T42298" type="STRING"/>
<field number="42299" name="T42299" type="STRING"/>
<field number="42300" name="T42300" type="STRING"/>
<field number="42301" name="T42301" type="STRING"/>
<field number="42302" name="T42302" type="STRING"/>
<field number="42303" name="T42303" type="STRING"/>
<field number="42304" name="T42304" type="STRING"/>
<field number="42305" name="T42305" type="STRING"/>
<field number="42306" name="NoT42306" type="NUMINGROUP"/>
<field number="42307" name="T42307" type="STRING"/>
<field number="42308" name="T42308" type="STRING"/>
<field number="42309" name="T42309" type="STRING"/>
<field number="42310" name="NoT42310" type="NUMINGROUP"/>
<field number="42311" name="T42311" type="STRING"/>
<field number="42312" name="T42312" type="STRING"/>
<field number="42313" name="T42313" type="STRING"/>
<field number="42314" name="T42314" type="STRING"/>
<field number="42315" name="T42315" type="STRING"/>
<field number="42316" name="T42316" type="STRING"/>
<field number="42317" name="T42317" type="STRING"/>
<field number="42318" name="T42318" type="STRING"/>
<field number="42319" name="T42319" type="STRING"/>
<field number="42320" name="T42320" type="STRING"/>
<field number="42321" name="T42321" type="STRING"/>
<field number="42322" name="T42322" type="STRING"/>
<field number="42323" name="T42323" type="STRING"/>
<field number="42324" name="T42324" type="STRING"/>
<field number="42325" name="T42325" type="STRING"/>
<field number="42326" name="T42326" type="STRING"/>
<field number="42327" name="T42327" type="STRING"/>
<field number="42328" name="T42328" type="STRING"/>
<field number="42329" name="T42329" type="STRING"/>
<field number="42330" name="T42330" type="STRING"/>
<field number="42331" name="T42331" type="STRING"/>
<field number="42332" name="T42332" type="STRING"/>
<field number="42333" name="T42333" type="STRING"/>
<field number="42334" name="T42334" type="STRING"/>
<field number="42335" name="T42335" type="STRING"/>
<field number="42336" name="T42336" type="STRING"/>
<field number="42337" name="T42337" type="STRING"/>
<field number="42338" name="T42338" type="STRING"/>
<field number="42339" name="T42339" type="STRING"/>
<field number="42340" name="T42340" type="STRING"/>
<field number="42341" name="T42341" type="STRING"/>
<field number="42342" name="T42342" type="STRING"/>
<field number="42343" name="T42343" type="STRING"/>
<field number="42344" name="T42344" type="STRING"/>
<field number="42345" name="T42345" type="STRING"/>
<field number="42346" name="T42346" type="STRING"/>
<field number="42347" name="T42347" type="STRING"/>
<field number="42348" name="T42348" type="STRING"/>
<field number="42349" name="T42349" type="STRING"/>
<field number="42350" name="T42350" type="STRING"/>
<field number="42351" name="T42351" type="STRING"/>
<field number="42352" name="T42352" type="STRING"/>
<field number="42353" name="T42353" type="STRING"/>
<field number="42354" name="T42354" type="STRING"/>
<field number="42355" name="T42355" type="STRING"/>
<field number="42356" name="T42356" type="STRING"/>
<field number="42357" name="T42357" type="STRING"/>
<field number="42358" name="T42358" type="STRING"/>
<field number="42359" name="T42359" type="STRING"/>
<field number="42360" name="T42360" type="STRING"/>
<field number="42361" name="T42361" type="STRING"/>
<field number="42362" name="T42362" type="STRING"/>
<field number="42363" name="T42363" type="STRING"/>
<field number="42364" name="NoT42364" type="NUMINGROUP"/>
<field number="42365" name="T42365" type="STRING"/>
<field number="42366" name="NoT42366" type="NUMINGROUP"/>
<field number="42367" name="T42367" type="STRING"/>
<field number="42368" name="T42368" type="STRING"/>
<field number="42369" name="T42369" type="STRING"/>
<field number="42370" name="T42370" type="STRING"/>
<field number="42371" name="T42371" type="STRING"/>
<field number="42372" name="T42372" type="STRING"/>
<field number="42373" name="T42373" type="STRING"/>
<field number="42374" name="T42374" type="STRING"/>
<field number="42375" name="T42375" type="STRING"/>
<field number="42376" name="T42376" type="STRING"/>
<field number="42377" name="T42377" type="STRING"/>
<field number="42378" name="T42378" type="STRING"/>
<field number="42379" name="T42379" type="STRING"/>
<field number="42380" name="T42380" type="STRING"/>
<field number="42381" name="T42381" type="STRING"/>
<field number="42382" name="T42382" type="STRING"/>
<field number="42383" name="T42383" type="STRING"/>
<field number="42384" name="T42384" type="STRING"/>
<field number="42385" name="T42385" type="STRING"/>
<field number="42386" name="NoT42386" type="NUMINGROUP"/>
<field number="42387" name="T42387" type="STRING"/>
<field number="42388" name="NoT42388" type="NUMINGROUP"/>
<field number="42389" name="T42389" type="STRING"/>
<field number="42390" name="T42390" type="STRING"/>
<field number="42391" name="T42391" type="STRING"/>
<field number="42392" name="T42392" type="STRING"/>
<field number="42393" name="T42393" type="STRING"/>
<field number="42394" name="T42394" type="STRING"/>
<field number="42395" name="T42395" type="STRING"/>
<field number="42396" name="T42396" type="STRING"/>
<field number="42397" name="T42397" type="STRING"/>
<field number="42398" name="T42398" type="STRING"/>
<field number="42399" name="T42399" type="STRING"/>
<field number="42400" name="T42400" type="STRING"/>
<field number="42401" name="T42401" type="STRING"/>
<field number="42402" name="T42402" type="STRING"/>
<field number="42403" name="T42403" type="STRING"/>
<field number="42404" name="T42404" type="STRING"/>
<field number="42405" name="NoT42405" type="NUMINGROUP"/>
<field number="42406" name="T42406" type="STRING"/>
<field number="42407" name="T42407" type="STRING"/>
<field number="42408" name="T42408" type="STRING"/>
<field number="42409" name="T42409" type="STRING"/>
<field number="42410" name="T42410" type="STRING"/>
<field number="42411" name="T42411" type="STRING"/>
<field number="42412" name="T42412" type="STRING"/>
<field number="42413" name="T42413" type="STRING"/>
<field number="42414" name="T42414" type="STRING"/>
<field number="42415" name="T42415" type="STRING"/>
<field number="42416" name="T42416" type="STRING"/>
<field number="42417" name="T42417" type="STRING"/>
<field number="42418" name="T42418" type="STRING"/>
<field number="42419" name="NoT42419" type="NUMINGROUP"/>
<field number="42420" name="T42420" type="STRING"/>
<field number="42421" name="T42421" type="STRING"/>
<field number="42422" name="T42422" type="STRING"/>
<field number="42423" name="T42423" type="STRING"/>
<field number="42424" name="T42424" type="STRING"/>
<field number="42425" name="T42425" type="STRING"/>
<field number="42426" name="T42426" type="STRING"/>
<field number="42427" name="T42427" type="STRING"/>
<field number="42428" name="T42428" type="STRING"/>
<field number="42429" name="T42429" type="STRING"/>
<field number="42430" name="T42430" type="STRING"/>
<field number="42431" name="T42431" type="STRING"/>
<field number="42432" name="T42432" type="STRING"/>
<field number="42433" name="T42433" type="STRING"/>
<field number="42434" name="T42434" type="STRING"/>
<field number="42435" name="T42435" type="STRING"/>
<field number="42436" name="T42436" type="STRING"/>
<field number="42437" name="T42437" type="STRING"/>
<field number="42438" name="T42438" type="STRING"/>
<field number="42439" name="T42439" type="STRING"/>
<field number="42440" name="T42440" type="STRING"/>
<field number="42441" name="T42441" type="STRING"/>
<field number="42442" name="T42442" type="STRING"/>
<field number="42443" name="T42443" type="STRING"/>
<field number="42444" name="T42444" type="STRING"/>
<field number="42445" name="T42445" type="STRING"/>
<field number="42446" name="T42446" type="STRING"/>
<field number="42447" name="T42447" type="STRING"/>
<field number="42448" name="T42448" type="STRING"/>
<field number="42449" name="T42449" type="STRING"/>
<field number="42450" name="T42450" type="STRING"/>
<field number="42451" name="T42451" type="LENGTH"/>
<field number="42452" name="T42452" type="DATA"/>
<field number="42453" name="T42453" type="STRING"/>
<field number="42454" name="T42454" type="STRING"/>
<field number="42455" name="T42455" type="STRING"/>
<field number="42456" name="T42456" type="STRING"/>
<field number="42457" name="T42457" type="STRING"/>
<field number="42458" name="T42458" type="STRING"/>
<field number="42459" name="NoT42459" type="NUMINGROUP"/>
<field number="42460" name="T42460" type="STRING"/>
<field number="42461" name="T42461" type="STRING"/>
<field number="42462" name="T42462" type="STRING"/>
<field number="42463" name="T42463" type="STRING"/>
<field number="42464" name="T42464" type="STRING"/>
<field number="42465" name="T42465" type="STRING"/>
<field number="42466" name="T42466" type="STRING"/>
<field number="42467" name="T42467" type="STRING"/>
<field number="42468" name="T42468" type="STRING"/>
<field number="42469" name="T42469" type="STRING"/>
<field number="42470" name="T42470" type="STRING"/>
<field number="42471" name="T42471" type="STRING"/>
<field number="42472" name="T42472" type="STRING"/>
<field number="42473" name="T42473" type="STRING"/>
<field number="42474" name="T42474" type="STRING"/>
<field number="42475" name="T42475" type="STRING"/>
<field number="42476" name="T42476" type="STRING"/>
<field number="42477" name="T42477" type="STRING"/>
<field number="42478" name="T42478" type="STRING"/>
<field number="42479" name="T42479" type="STRING"/>
<field number="42480" name="T42480" type="STRING"/>
<field number="42481" name="T42481" type="STRING"/>
<field number="42482" name="T42482" type="STRING"/>
<field number="42483" name="T42483" type="STRING"/>
<field number="42484" name="T42484" type="STRING"/>
<field number="42485" name="NoT42485" type="NUMINGROUP"/>
<field number="42486" name="T42486" type="DATA"/>
<field number="42487" name="T42487" type="STRING"/>
<field number="42488" name="T42488" type="STRING"/>
<field number="42489" name="T42489" type="STRING"/>
<field number="42490" name="T42490" type="STRING"/>
<field number="42491" name="T42491" type="STRING"/>
<field number="42492" name="T42492" type="STRING"/>
<field number="42493" name="T42493" type="STRING"/>
<field number="42494" name="T42494" type="STRING"/>
<field number="42495" name="NoT42495" type="NUMINGROUP"/>
<field number="42496" name="T42496" type="STRING"/>
<field number="42497" name="T42497" type="STRING"/>
<field number="42498" name="T42498" type="STRING"/>
<field number="42499" name="T42499" type="STRING"/>
<field number="42500" name="T42500" type="STRING"/>
<field number="42501" name="T42501" type="STRING"/>
<field number="42502" name="T42502" type="STRING"/>
<field number="42503" name="T42503" type="STRING"/>
<field number="42504" name="NoT42504" type="NUMINGROUP"/>
<field number="42505" name="T42505" type="STRING"/>
<field number="42506" name="T42506" type="STRING"/>
<field number="42507" name="T42507" type="STRING"/>
<field number="42508" name="NoT42508" type="NUMINGROUP"/>
<field number="42509" name="T42509" type="STRING"/>
<field number="42510" name="T42510" type="STRING"/>
<field number="42511" name="T42511" type="STRING"/>
<field number="42512" name="T42512" type="STRING"/>
<field number="42513" name="T42513" type="STRING"/>
<field number="42514" name="T42514" type="STRING"/>
<field number="42515" name="T42515" type="STRING"/>
<field number="42516" name="T42516" type="STRING"/>
<field number="42517" name="T42517" type="STRING"/>
<field number="42518" name="T42518" type="STRING"/>
<field number="42519" name="T42519" type="STRING"/>
<field number="42520" name="T42520" type="STRING"/>
<field number="42521" name="T42521" type="STRING"/>
<field number="42522" name="T42522" type="STRING"/>
<field number="42523" name="T42523" type="STRING"/>
<field number="42524" name="T42524" type="STRING"/>
<field number="42525" name="T42525" type="STRING"/>
<field number="42526" name="T42526" type="STRING"/>
<field number="42527" name="T42527" type="STRING"/>
<field number="42528" name="T42528" type="STRING"/>
<field number="42529" name="T42529" type="STRING"/>
<field number="42530" name="NoT42530" type="NUMINGROUP"/>
<field number="42531" name="T42531" type="STRING"/>
<field number="42532" name="T42532" type="STRING"/>
<field number="42533" name="T42533" type="STRING"/>
<field number="42534" name="NoT42534" type="NUMINGROUP"/>
<field number="42535" name="T42535" type="STRING"/>
<field number="42536" name="T42536" type="STRING"/>
<field number="42537" name="T42537" type="STRING"/>
<field number="42538" name="T42538" type="STRING"/>
<field number="42539" name="T42539" type="STRING"/>
<field number="42540" name="T42540" type="STRING"/>
<field number="42541" name="T42541" type="STRING"/>
<field number="42542" name="T42542" type="STRING"/>
<field number="42543" name="T42543" type="STRING"/>
<field number="42544" name="T42544" type="STRING"/>
<field number="42545" name="T42545" type="STRING"/>
<field number="42546" name="T42546" type="STRING"/>
<field number="42547" name="T42547" type="STRING"/>
<field number="42548" name="T42548" type="STRING"/>
<field number="42549" name="T42549" type="STRING"/>
<field number="42550" name="T42550" type="STRING"/>
<field number="42551" name="T42551" type="STRING"/>
<field number="42552" name="T42552" type="STRING"/>
<field number="42553" name="T42553" type="STRING"/>
<field number="42554" name="T42554" type="STRING"/>
<field number="42555" name="T42555" type="STRING"/>
<field number="42556" name="T42556" type="STRING"/>
<field number="42557" name="T42557" type="STRING"/>
<field number="42558" name="T42558" type="STRING"/>
<field number="42559" name="T42559" type="STRING"/>
<field number="42560" name="NoT42560" type="NUMINGROUP"/>
<field number="42561" name="T42561" type="STRING"/>
<field number="42562" name="T42562" type="STRING"/>
<field number="42563" name="T42563" type="STRING"/>
<field number="42564" name="NoT42564" type="NUMINGROUP"/>
<field number="42565" name="T42565" type="STRING"/>
<field number="42566" name="T42566" type="STRING"/>
<field number="42567" name="T42567" type="STRING"/>
<field number="42568" name="T42568" type="STRING"/>
<field number="42569" name="NoT42569" type="NUMINGROUP"/>
<field number="42570" name="T42570" type="STRING"/>
<field number="42571" name="NoT42571" type="NUMINGROUP"/>
<field number="42572" name="T42572" type="STRING"/>
<field number="42573" name="T42573" type="STRING"/>
<field number="42574" name="T42574" type="STRING"/>
<field number="42575" name="T42575" type="STRING"/>
<field number="42576" name="T42576" type="STRING"/>
<field number="42577" name="T42577" type="STRING"/>
<field number="42578" name="T42578" type="STRING"/>
<field number="42579" name="T42579" type="STRING"/>
<field number="42580" name="T42580" type="STRING"/>
<field number="42581" name="NoT42581" type="NUMINGROUP"/>
<field number="42582" name="T42582" type="STRING"/>
<field number="42583" name="T42583" type="STRING"/>
<field number="42584" name="T42584" type="STRING"/>
<field number="42585" name="T42585" type="STRING"/>
<field number="42586" name="T42586" type="STRING"/>
<field number="42587" name="T42587" type="STRING"/>
<field number="42588" name="T42588" type="STRING"/>
<field number="42589" name="T42589" type="STRING"/>
<field number="42590" name="T42590" type="STRING"/>
<field number="42591" name="T42591" type="STRING"/>
<field number="42592" name="T42592" type="STRING"/>
<field number="42593" name="T42593" type="STRING"/>
<field number="42594" name="T42594" type="STRING"/>
<field number="42595" name="T42595" type="STRING"/>
<field number="42596" name="T42596" type="STRING"/>
<field number="42597" name="T42597" type="STRING"/>
<field number="42598" name="T42598" type="STRING"/>
<field number="42599" name="T42599" type="STRING"/>
<field number="42600" name="T42600" type="STRING"/>
<field number="42601" name="T42601" type="STRING"/>
<field number="42602" name="T42602" type="STRING"/>
<field number="42603" name="T42603" type="STRING"/>
<field number="42604" name="T42604" type="STRING"/>
<field number="42605" name="T42605" type="STRING"/>
<field number="42606" name="NoT42606" type="NUMINGROUP"/>
<field number="42607" name="T42607" type="STRING"/>
<field number="42608" name="T42608" type="STRING"/>
<field number="42609" name="T42609" type="STRING"/>
<field number="42610" name="T42610" type="STRING"/>
<field number="42611" name="T42611" type="STRING"/>
<field number="42612" name="T42612" type="STRING"/>
<field number="42613" name="T42613" type="STRING"/>
<field number="42614" name="T42614" type="STRING"/>
<field number="42615" name="T42615" type="STRING"/>
<field number="42616" name="T42616" type="STRING"/>
<field number="42617" name="T42617" type="STRING"/>
<field number="42618" name="T42618" type="STRING"/>
<field number="42619" name="T42619" type="STRING"/>
<field number="42620" name="NoT42620" type="NUMINGROUP"/>
<field number="42621" name="T42621" type="STRING"/>
<field number="42622" name="T42622" type="STRING"/>
<field number="42623" name="T42623" type="STRING"/>
<field number="42624" name="T42624" type="STRING"/>
<field number="42625" name="T42625" type="STRING"/>
<field number="42626" name="T42626" type="STRING"/>
<field number="42627" name="T42627" type="STRING"/>
<field number="42628" name="T42628" type="STRING"/>
<field number="42629" name="T42629" type="STRING"/>
<field number="42630" name="T42630" type="STRING"/>
<field number="42631" name="T42631" type="STRING"/>
<field number="42632" name="T42632" type="STRING"/>
<field number="42633" name="T42633" type="STRING"/>
<field number="42634" name="T42634" type="STRING"/>
<field number="42635" name="T42635" type="STRING"/>
<field number="42636" name="T42636" type="STRING"/>
<field number="42637" name="T42637" type="STRING"/>
<field number="42638" name="T42638" type="STRING"/>
<field number="42639" name="T42639" type="STRING"/>
<field number="42640" name="T42640" type="STRING"/>
<field number="42641" name="T42641" type="STRING"/>
<field number="42642" name="T42642" type="STRING"/>
<field number="42643" name="T42643" type="STRING"/>
<field number="42644" name="T42644" type="STRING"/>
<field number="42645" name="T42645" type="STRING"/>
<field number="42646" name="T42646" type="STRING"/>
<field number="42647" name="T42647" type="STRING"/>
<field number="42648" name="T42648" type="STRING"/>
<field number="42649" name="T42649" type="STRING"/>
<field number="42650" name="T42650" type="STRING"/>
<field number="42651" name="T42651" type="STRING"/>
<field number="42652" name="T42652" type="LENGTH"/>
<field number="42653" name="T42653" type="DATA"/>
<field number="42654" name="T42654" type="STRING"/>
<field number="42655" name="T42655" type="STRING"/>
<field number="42656" name="T42656" type="STRING"/>
<field number="42657" name="T42657" type="STRING"/>
<field number="42658" name="T42658" type="STRING"/>
<field number="42659" name="T42659" type="STRING"/>
<field number="42660" name="NoT42660" type="NUMINGROUP"/>
<field number="42661" name="T42661" type="STRING"/>
<field number="42662" name="T42662" type="STRING"/>
<field number="42663" name="T42663" type="STRING"/>
<field number="42664" name="T42664" type="STRING"/>
<field number="42665" name="T42665" type="STRING"/>
<field number="42666" name="T42666" type="STRING"/>
<field number="42667" name="T42667" type="STRING"/>
<field number="42668" name="T42668" type="STRING"/>
<field number="42669" name="T42669" type="STRING"/>
<field number="42670" name="T42670" type="STRING"/>
<field number="42671" name="T42671" type="STRING"/>
<field number="42672" name="T42672" type="STRING"/>
<field number="42673" name="T42673" type="STRING"/>
<field number="42674" name="T42674" type="STRING"/>
<field number="42675" name="T42675" type="STRING"/>
<field number="42676" name="T42676" type="STRING"/>
<field number="42677" name="T42677" type="STRING"/>
<field number="42678" name="T42678" type="STRING"/>
<field number="42679" name="T42679" type="STRING"/>
<field number="42680" name="T42680" type="STRING"/>
<field number="42681" name="T42681" type="STRING"/>
<field number="42682" name="T42682" type="STRING"/>
<field number="42683" name="NoT42683" type="NUMINGROUP"/>
<field number="42684" name="T42684" type="DATA"/>
<field number="42685" name="T42685" type="STRING"/>
<field number="42686" name="T42686" type="STRING"/>
<field number="42687" name="T42687" type="STRING"/>
<field number="42688" name="T42688" type="STRING"/>
<field number="42689" name="T42689" type="STRING"/>
<field number="42690" name="T42690" type="STRING"/>
<field number="42691" name="T42691" type="STRING"/>
<field number="42692" name="T42692" type="STRING"/>
<field number="42693" name="T42693" type="STRING"/>
<field number="42694" name="T42694" type="STRING"/>
<field number="42695" name="T42695" type="STRING"/>
<field number="42696" name="NoT42696" type="NUMINGROUP"/>
<field number="42697" name="T42697" type="STRING"/>
<field number="42698" name="T42698" type="STRING"/>
<field number="42699" name="T42699" type="STRING"/>
<field number="42700" name="T42700" type="STRING"/>
<field number="42701" name="T42701" type="STRING"/>
<field number="42702" name="T42702" type="STRING"/>
<field number="42703" name="T42703" type="STRING"/>
<field number="42704" name="T42704" type="STRING"/>
<field number="42705" name="NoT42705" type="NUMINGROUP"/>
<field number="42706" name="T42706" type="STRING"/>
<field number="42707" name="T42707" type="STRING"/>
<field number="42708" name="T42708" type="STRING"/>
<field number="42709" name="NoT42709" type="NUMINGROUP"/>
<field number="42710" name="T42710" type="STRING"/>
<field number="42711" name="T42711" type="STRING"/>
<field number="42712" name="T42712" type="STRING"/>
<field number="42713" name="T42713" type="STRING"/>
<field number="42714" name="T42714" type="STRING"/>
<field number="42715" name="T42715" type="STRING"/>
<field number="42716" name="T42716" type="STRING"/>
<field number="42717" name="T42717" type="STRING"/>
<field number="42718" name="T42718" type="STRING"/>
<field number="42719" name="T42719" type="STRING"/>
<field number="42720" name="T42720" type="STRING"/>
<field number="42721" name="T42721" type="STRING"/>
<field number="42722" name="T42722" type="STRING"/>
<field number="42723" name="T42723" type="STRING"/>
<field number="42724" name="T42724" type="STRING"/>
<field number="42725" name="T42725" type="STRING"/>
<field number="42726" name="T42726" type="STRING"/>
<field number="42727" name="T42727" type="STRING"/>
<field number="42728" name="T42728" type="STRING"/>
<field number="42729" name="T42729" type="STRING"/>
<field number="42730" name="T42730" type="STRING"/>
<field number="42731" name="NoT42731" type="NUMINGROUP"/>
<field number="42732" name="T42732" type="STRING"/>
<field number="42733" name="T42733" type="STRING"/>
<field number="42734" name="T42734" type="STRING"/>
<field number="42735" name="NoT42735" type="NUMINGROUP"/>
<field number="42736" name="T42736" type="STRING"/>
<field number="42737" name="T42737" type="STRING"/>
<field number="42738" name="T42738" type="STRING"/>
<field number="42739" name="T42739" type="STRING"/>
<field number="42740" name="T42740" type="STRING"/>
<field number="42741" name="T42741" type="STRING"/>
<field number="42742" name="T42742" type="STRING"/>
<field number="42743" name="T42743" type="STRING"/>
<field number="42744" name="T42744" type="STRING"/>
<field number="42745" name="T42745" type="STRING"/>
<field number="42746" name="T42746" type="STRING"/>
<field number="42747" name="T42747" type="STRING"/>
<field number="42748" name="T42748" type="STRING"/>
<field number="42749" name="T42749" type="STRING"/>
<field number="42750" name="T42750" type="STRING"/>
<field number="42751" name="T42751" type="STRING"/>
<field number="42752" name="T42752" type="STRING"/>
<field number="42753" name="T42753" type="STRING"/>
<field number="42754" name="T42754" type="STRING"/>
<field number="42755" name="T42755" type="STRING"/>
<field number="42756" name="T42756" type="STRING"/>
<field number="42757" name="T42757" type="STRING"/>
<field number="42758" name="T42758" type="STRING"/>
<field number="42759" name="T42759" type="STRING"/>
<field number="42760" name="T42760" type="STRING"/>
<field number="42761" name="NoT42761" type="NUMINGROUP"/>
<field number="42762" name="T42762" type="STRING"/>
<field number="42763" name="T42763" type="STRING"/>
<field number="42764" name="T42764" type="STRING"/>
<field number="42765" name="NoT42765" type="NUMINGROUP"/>
<field number="42766" name="T42766" type="STRING"/>
<field number="42767" name="T42767" type="STRING"/>
<field number="42768" name="T42768" type="STRING"/>
<field number="42769" name="T42769" type="STRING"/>
<field number="42770" name="NoT42770" type="NUMINGROUP"/>
<field number="42771" name="T42771" type="STRING"/>
<field number="42772" name="NoT42772" type="NUMINGROUP"/>
<field number="42773" name="T42773" type="STRING"/>
<field number="42774" name="T42774" type="STRING"/>
<field number="42775" name="NoT42775" type="NUMINGROUP"/>
<field number="42776" name="T42776" type="STRING"/>
<field number="42777" name="T42777" type="STRING"/>
<field number="42778" name="T42778" type="STRING"/>
<field number="42779" name="T42779" type="STRING"/>
<field number="42780" name="T42780" type="STRING"/>
<field number="42781" name="T42781" type="STRING"/>
<field number="42782" name="T42782" type="STRING"/>
<field number="42783" name="T42783" type="STRING"/>
<field number="42784" name="T42784" type="STRING"/>
<field number="42785" name="T42785" type="STRING"/>
<field number="42786" name="T42786" type="STRING"/>
<field number="42787" name="T42787" type="STRING"/>
<field number="42788" name="NoT42788" type="NUMINGROUP"/>
<field number="42789" name="T42789" type="STRING"/>
<field number="42790" name="T42790" type="STRING"/>
<field number="42791" name="T42791" type="STRING"/>
<field number="42792" name="T42792" type="STRING"/>
<field number="42793" name="T42793" type="STRING"/>
<field number="42794" name="T42794" type="STRING"/>
<field number="42795" name="T42795" type="STRING"/>
<field number="42796" name="T42796" type="STRING"/>
<field number="42797" name="T42797" type="STRING"/>
<field number="42798" name="T42798" type="STRING"/>
<field number="42799" name="NoT42799" type="NUMINGROUP"/>
<field number="42800" name="T42800" type="STRING"/>
<field number="42801" name="T42801" type="STRING"/>
<field number="42802" name="T42802" type="STRING"/>
<field number="42803" name="T42803" type="STRING"/>
<field number="42804" name="T42804" type="STRING"/>
<field number="42805" name="T42805" type="STRING"/>
<field number="42806" name="T42806" type="STRING"/>
<field number="42807" name="T42807" type="STRING"/>
<field number="42808" name="T42808" type="STRING"/>
<field number="42809" name="T42809" type="STRING"/>
<field number="42810" name="T42810" type="STRING"/>
<field number="42811" name="T42811" type="STRING"/>
<field number="42812" name="T42812" type="STRING"/>
<field number="42813" name="T42813" type="STRING"/>
<field number="42814" name="T42814" type="STRING"/>
<field number="42815" name="T42815" type="STRING"/>
<field number="42816" name="T42816" type="STRING"/>
<field number="42817" name="T42817" type="STRING"/>
<field number="42818" name="T42818" type="STRING"/>
<field number="42819" name="T42819" type="STRING"/>
<field number="42820" name="T42820" type="STRING"/>
<field number="42821" name="T42821" type="STRING"/>
<field number="42822" name="T42822" type="STRING"/>
<field number="42823" name="T42823" type="STRING"/>
<field number="42824" name="T42824" type="STRING"/>
<field number="42825" name="T42825" type="STRING"/>
<field number="42826" name="T42826" type="STRING"/>
<field number="42827" name="T42827" type="STRING"/>
<field number="42828" name="T42828" type="STRING"/>
<field number="42829" name="T42829" type="STRING"/>
<field number="42830" name="T42830" type="STRING"/>
<field number="42831" name="T42831" type="STRING"/>
<field number="42832" name="T42832" type="STRING"/>
<field number="42833" name="T42833" type="STRING"/>
<field number="42834" name="T42834" type="STRING"/>
<field number="42835" name="T42835" type="STRING"/>
<field number="42836" name="T42836" type="STRING"/>
<field number="42837" name="T42837" type="STRING"/>
<field number="42838" name="T42838" type="STRING"/>
<field number="42839" name="T42839" type="STRING"/>
<field number="42840" name="T42840" type="STRING"/>
<field number="42841" name="T42841" type="STRING"/>
<field number="42842" name="T42842" type="STRING"/>
<field number="42843" name="T42843" type="STRING"/>
<field number="42844" name="T42844" type="STRING"/>
<field number="42845" name="T42845" type="STRING"/>
<field number="42846" name="T42846" type="STRING"/>
<field number="42847" name="T42847" type="STRING"/>
<field number="42848" name="T42848" type="STRING"/>
<field number="42849" name="T42849" type="STRING"/>
<field number="42850" name="T42850" type="STRING"/>
<field number="42851" name="T42851" type="STRING"/>
<field number="42852" name="T42852" type="STRING"/>
<field number="42853" name="NoT42853" type="NUMINGROUP"/>
<field number="42854" name="T42854" type="STRING"/>
<field number="42855" name="NoT42855" type="NUMINGROUP"/>
<field number="42856" name="T42856" type="STRING"/>
<field number="42857" name="T42857" type="STRING"/>
<field number="42858" name="T42858" type="STRING"/>
<field number="42859" name="T42859" type="STRING"/>
<field number="42860" name="T42860" type="STRING"/>
<field number="42861" name="T42861" type="STRING"/>
<field number="42862" name="NoT42862" type="NUMINGROUP"/>
<field number="42863" name="T42863" type="STRING"/>
<field number="42864" name="T42864" type="STRING"/>
<field number="42865" name="T42865" type="STRING"/>
<field number="42866" name="T42866" type="STRING"/>
<field number="42867" name="T42867" type="STRING"/>
<field number="42868" name="T42868" type="STRING"/>
<field number="42869" name="T42869" type="STRING"/>
<field number="42870" name="T42870" type="STRING"/>
<field number="42871" name="T42871" type="STRING"/>
<field number="42872" name="T42872" type="STRING"/>
<field number="42873" name="T42873" type="STRING"/>
<field number="42874" name="T42874" type="STRING"/>
<field number="42875" name="T42875" type="STRING"/>
<field number="42876" name="T42876" type="STRING"/>
<field number="42877" name="T42877" type="STRING"/>
<field number="42878" name="T42878" type="STRING"/>
<field number="42879" name="T42879" type="STRING"/>
<field number="42880" name="T42880" type="STRING"/>
<field number="42881" name="T42881" type="STRING"/>
<field number="42882" name="NoT42882" type="NUMINGROUP"/>
<field number="42883" name="T42883" type="STRING"/>
<field number="42884" name="NoT42884" type="NUMINGROUP"/>
<field number="42885" name="T42885" type="STRING"/>
<field number="42886" name="T42886" type="STRING"/>
<field number="42887" name="T42887" type="STRING"/>
<field number="42888" name="T42888" type="STRING"/>
<field number="42889" name="T42889" type="STRING"/>
<field number="42890" name="T42890" type="STRING"/>
<field number="42891" name="T42891" type="STRING"/>
<field number="42892" name="T42892" type="STRING"/>
<field number="42893" name="T42893" type="STRING"/>
<field number="42894" name="T42894" type="STRING"/>
<field number="42895" name="T42895" type="STRING"/>
<field number="42896" name="T42896" type="STRING"/>
<field number="42897" name="T42897" type="STRING"/>
<field number="42898" name="T42898" type="STRING"/>
<field number="42899" name="T42899" type="STRING"/>
<field number="42900" name="T42900" type="STRING"/>
<field number="42901" name="NoT42901" type="NUMINGROUP"/>
<field number="42902" name="T42902" type="STRING"/>
<field number="42903" name="T42903" type="STRING"/>
<field number="42904" name="T42904" type="STRING"/>
<field number="42905" name="T42905" type="STRING"/>
<field number="42906" name="T42906" type="STRING"/>
<field number="42907" name="T42907" type="STRING"/>
<field number="42908" name="T42908" type="STRING"/>
<field number="42909" name="T42909" type="STRING"/>
<field number="42910" name="T42910" type="STRING"/>
<field number="42911" name="T42911" type="STRING"/>
<field number="42912" name="T42912" type="STRING"/>
<field number="42913" name="T42913" type="STRING"/>
<field number="42914" name="T42914" type="STRING"/>
<field number="42915" name="NoT42915" type="NUMINGROUP"/>
<field number="42916" name="T42916" type="STRING"/>
<field number="42917" name="T42917" type="STRING"/>
<field number="42918" name="T42918" type="STRING"/>
<field number="42919" name="T42919" type="STRING"/>
<field number="42920" name="T42920" type="STRING"/>
<field number="42921" name="T42921" type="STRING"/>
<field number="42922" name="T42922" type="STRING"/>
<field number="42923" name="T42923" type="STRING"/>
<field number="42924" name="T42924" type="STRING"/>
<field number="42925" name="T42925" type="STRING"/>
<field number="42926" name="T42926" type="STRING"/>
<field number="42927" name="T42927" type="STRING"/>
<field number="42928" name="T42928" type="STRING"/>
<field number="42929" name="T42929" type="STRING"/>
<field number="42930" name="T42930" type="STRING"/>
<field number="42931" name="T42931" type="STRING"/>
<field number="42932" name="T42932" type="STRING"/>
<field number="42933" name="T42933" type="STRING"/>
<field number="42934" name="T42934" type="STRING"/>
<field number="42935" name="T42935" type="STRING"/>
<field number="42936" name="T42936" type="STRING"/>
<field number="42937" name="T42937" type="STRING"/>
<field number="42938" name="T42938" type="STRING"/>
<field number="42939" name="T42939" type="STRING"/>
<field number="42940" name="T42940" type="STRING"/>
<field number="42941" name="T42941" type="STRING"/>
<field number="42942" name="T42942" type="STRING"/>
<field number="42943" name="T42943" type="STRING"/>
<field number="42944" name="T42944" type="STRING"/>
<field number="42945" name="T42945" type="STRING"/>
<field number="42946" name="T42946" type="STRING"/>
<field number="42947" name="T42947" type="LENGTH"/>
<field number="42948" name="T42948" type="DATA"/>
<field number="42949" name="T42949" type="STRING"/>
<field number="42950" name="T42950" type="STRING"/>
<field number="42951" name="T42951" type="STRING"/>
<field number="42952" name="T42952" type="STRING"/>
<field number="42953" name="T42953" type="STRING"/>
<field number="42954" name="T42954" type="STRING"/>
<field number="42955" name="NoT42955" type="NUMINGROUP"/>
<field number="42956" name="T42956" type="STRING"/>
<field number="42957" name="T42957" type="STRING"/>
<field number="42958" name="T42958" type="STRING"/>
<field number="42959" name="T42959" type="STRING"/>
<field number="42960" name="T42960" type="STRING"/>
<field number="42961" name="T42961" type="STRING"/>
<field number="42962" name="T42962" type="STRING"/>
<field number="42963" name="T42963" type="STRING"/>
<field number="42964" name="T42964" type="STRING"/>
<field number="42965" name="T42965" type="STRING"/>
<field number="42966" name="T42966" type="STRING"/>
<field number="42967" name="T42967" type="STRING"/>
<field number="42968" name="T42968" type="STRING"/>
<field number="42969" name="T42969" type="STRING"/>
<field number="42970" name="T42970" type="STRING"/>
<field number="42971" name="T42971" type="STRING"/>
<field number="42972" name="T42972" type="STRING"/>
<field number="42973" name="T42973" type="STRING"/>
<field number="42974" name="T42974" type="STRING"/>
<field number="42975" name="T42975" type="STRING"/>
<field number="42976" name="T42976" type="STRING"/>
<field number="42977" name="T42977" type="STRING"/>
<field number="42978" name="T42978" type="STRING"/>
<field number="42979" name="T42979" type="STRING"/>
<field number="42980" name="T42980" type="STRING"/>
<field number="42981" name="NoT42981" type="NUMINGROUP"/>
<field number="42982" name="T42982" type="DATA"/>
<field number="42983" name="T42983" type="STRING"/>
<field number="42984" name="T42984" type="STRING"/>
<field number="42985" name="T42985" type="STRING"/>
<field number="42986" name="T42986" type="STRING"/>
<field number="42987" name="T42987" type="STRING"/>
<field number="42988" name="T42988" type="STRING"/>
<field number="42989" name="T42989" type="STRING"/>
<field number="42990" name="T42990" type="STRING"/>
<field number="42991" name="NoT42991" type="NUMINGROUP"/>
<field number="42992" name="T42992" type="STRING"/>
<field number="42993" name="T42993" type="STRING"/>
<field number="42994" name="T42994" type="STRING"/>
<field number="42995" name="T42995" type="STRING"/>
<field number="42996" name="T42996" type="STRING"/>
<field number="42997" name="T42997" type="STRING"/>
<field number="42998" name="T42998" type="STRING"/>
<field number="42999" name="T42999" type="STRING"/>
<field number="43000" name="NoT43000" type="NUMINGROUP"/>
<field number="43001" name="T43001" type="STRING"/>
<field number="43002" name="T43002" type="STRING"/>
<field number="43003" name="T43003" type="STRING"/>
<field number="43004" name="T43004" type="STRING"/>
<field number="43005" name="NoT43005" type="NUMINGROUP"/>
<field number="43006" name="T43006" type="STRING"/>
<field number="43007" name="T43007" type="STRING"/>
<field number="43008" name="NoT43008" type="NUMINGROUP"/>
<field number="43009" name="T43009" type="STRING"/>
<field number="43010" name="T43010" type="STRING"/>
<field number="43011" name="T43011" type="STRING"/>
<field number="43012" name="T43012" type="STRING"/>
<field number="43013" name="T43013" type="STRING"/>
<field number="43014" name="T43014" type="STRING"/>
<field number="43015" name="T43015" type="STRING"/>
<field number="43016" name="T43016" type="STRING"/>
<field number="43017" name="T43017" type="STRING"/>
<field number="43018" name="T43018" type="STRING"/>
<field number="43019" name="T43019" type="STRING"/>
<field number="43020" name="T43020" type="STRING"/>
<field number="43021" name="T43021" type="STRING"/>
<field number="43022" name="T43022" type="STRING"/>
<field number="43023" name="T43023" type="STRING"/>
<field number="43024" name="T43024" type="STRING"/>
<field number="43025" name="T43025" type="STRING"/>
<field number="43026" name="T43026" type="STRING"/>
<field number="43027" name="T43027" type="STRING"/>
<field number="43028" name="T43028" type="STRING"/>
<field number="43029" name="T43029" type="STRING"/>
<field number="43030" name="NoT43030" type="NUMINGROUP"/>
<field number="43031" name="T43031" type="STRING"/>
<field number="43032" name="T43032" type="STRING"/>
<field number="43033" name="T43033" type="STRING"/>
<field number="43034" name="NoT43034" type="NUMINGROUP"/>
<field number="43035" name="T43035" type="STRING"/>
<field number="43036" name="T43036" type="STRING"/>
<field number="43037" name="T43037" type="STRING"/>
<field number="43038" name="T43038" type="STRING"/>
<field number="43039" name="T43039" type="STRING"/>
<field number="43040" name="T43040" type="STRING"/>
<field number="43041" name="T43041" type="STRING"/>
<field number="43042" name="T43042" type="STRING"/>
<field number="43043" name="T43043" type="STRING"/>
<field number="43044" name="T43044" type="STRING"/>
<field number="43045" name="T43045" type="STRING"/>
<field number="43046" name="T43046" type="STRING"/>
<field number="43047" name="T43047" type="STRING"/>
<field number="43048" name="T43048" type="STRING"/>
<field number="43049" name="T43049" type="STRING"/>
<field number="43050" name="T43050" type="STRING"/>
<field number="43051" name="T43051" type="STRING"/>
<field number="43052" name="T43052" type="STRING"/>
<field number="43053" name="T43053" type="STRING"/>
<field number="43054" name="T43054" type="STRING"/>
<field number="43055" name="T43055" type="STRING"/>
<field number="43056" name="T43056" type="STRING"/>
<field number="43057" name="T43057" type="STRING"/>
<field number="43058" name="T43058" type="STRING"/>
<field number="43059" name="T43059" type="STRING"/>
<field number="43060" name="NoT43060" type="NUMINGROUP"/>
<field number="43061" name="T43061" type="STRING"/>
<field number="43062" name="T43062" type="STRING"/>
<field number="43063" name="T43063" type="STRING"/>
<field number="43064" name="NoT43064" type="NUMINGROUP"/>
<field number="43065" name="T43065" type="STRING"/>
<field number="43066" name="T43066" type="STRING"/>
<field number="43067" name="T43067" type="STRING"/>
<field number="43068" name="T43068" type="STRING"/>
<field number="43069" name="NoT43069" type="NUMINGROUP"/>
<field number="43070" name="T43070" type="STRING"/>
<field number="43071" name="NoT43071" type="NUMINGROUP"/>
<field number="43072" name="T43072" type="STRING"/>
<field number="43073" name="T43073" type="STRING"/>
<field number="43074" name="NoT43074" type="NUMINGROUP"/>
<field number="43075" name="T43075" type="STRING"/>
<field number="43076" name="T43076" type="STRING"/>
<field number="43077" name="T43077" type="STRING"/>
<field number="43078" name="T43078" type="STRING"/>
<field number="43079" name="T43079" type="STRING"/>
<field number="43080" name="T43080" type="STRING"/>
<field number="43081" name="T43081" type="STRING"/>
<field number="43082" name="T43082" type="STRING"/>
<field number="43083" name="T43083" type="STRING"/>
<field number="43084" name="T43084" type="STRING"/>
<field number="43085" name="T43085" type="STRING"/>
<field number="43086" name="T43086" type="STRING"/>
<field number="43087" name="T43087" type="STRING"/>
<field number="43088" name="T43088" type="STRING"/>
<field number="43089" name="T43089" type="STRING"/>
<field number="43090" name="T43090" type="STRING"/>
<field number="43091" name="T43091" type="STRING"/>
<field number="43092" name="T43092" type="STRING"/>
<field number="43093" name="T43093" type="STRING"/>
<field number="43094" name="T43094" type="STRING"/>
<field number="43095" name="T43095" type="STRING"/>
<field number="43096" name="T43096" type="STRING"/>
<field number="43097" name="T43097" type="STRING"/>
<field number="43098" name="T43098" type="STRING"/>
<field number="43099" name="T43099" type="STRING"/>
<field number="43100" name="T43100" type="STRING"/>
<field number="43101" name="T43101" type="STRING"/>
<field number="43102" name="T43102" type="STRING"/>
<field number="43103" name="T43103" type="STRING"/>
<field number="43104" name="T43104" type="STRING"/>
<field number="43105" name="T43105" type="STRING"/>
<field number="43106" name="T43106" type="STRING"/>
<field number="43107" name="T43107" type="STRING"/>
<field number="43108" name="T43108" type="STRING"/>
<field number="43109" name="T43109" type="LENGTH"/>
<field number="43110" name="T43110" type="LENGTH"/>
<field number="43111" name="T43111" type="LENGTH"/>
<field number="43112" name="T43112" type="STRING"/>
<field number="43113" name="T43113" type="STRING"/>
<field number="43114" name="T43114" type="STRING"/>
<field number="43115" name="T43115" type="STRING"/>
<field number="43116" name="T43116" type="STRING"/>
<field number="43117" name="T43117" type="STRING"/>
<field number="43118" name="T43118" type="STRING"/>
<field number="43119" name="T43119" type="STRING"/>
<field number="43120" name="T43120" type="STRING"/>
<field number="43121" name="T43121" type="STRING"/>
<field number="43122" name="T43122" type="STRING"/>
<field number="43123" name="T43123" type="STRING"/>
</fields>
</fix>
